/** Runs before each test file, as a program's entry file would. A test may install another platform. */
import { nodePlatform } from "../../src/platform/node/node-platform.ts";
import { installPlatform } from "../../src/platform/platform.ts";

installPlatform(nodePlatform());
