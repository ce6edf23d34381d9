/** How a front end encodes text, which is as the JVM does. */
export { encodableJson, utf8Bytes } from "../scala/runtime/surrogates.ts";
