/** Connection strings, and the hiding of their tokens. Nothing here reaches a server. */
import { expect, test } from "vitest";
import { parseAddress } from "../../src/connect/protocol/address.ts";
import { withoutTokens } from "../../src/session/interface/secrets.ts";
import { kindling } from "../support/kindling.ts";

test("a connection string gives a target, TLS and headers", () => {
  expect(parseAddress("sc://spark.example")).toMatchObject({ target: "spark.example:15002", usesTls: false });
  expect(parseAddress("sc://[::1]:7/;use_ssl=true;x-team=a%20b")).toMatchObject({
    target: "[::1]:7",
    usesTls: true,
    headers: [["x-team", "a b"]],
  });
});

test("a token for another machine turns TLS on, and is refused without it", () => {
  expect(parseAddress("sc://spark.example/;token=t").usesTls).toBe(true);
  expect(parseAddress("sc://localhost/;token=t").usesTls).toBe(false);
  expect(() => parseAddress("sc://spark.example/;token=t;use_ssl=false")).toThrow("needs TLS");
});

test("the environment gives what the string leaves out", () => {
  const environment = { SPARK_USER: "ana", SPARK_CONNECT_USER_AGENT: "lab", SPARK_CONNECT_AUTHENTICATE_TOKEN: "t\n" };
  expect(parseAddress("sc://spark.example", environment)).toMatchObject({
    userId: "ana",
    userAgent: "lab",
    token: "t",
    usesTls: true,
  });
  expect(parseAddress("sc://spark.example/;user_id=bo;token=u", environment)).toMatchObject({
    userId: "bo",
    token: "u",
  });
  expect(() => parseAddress("sc://spark.example/;use_ssl=false", environment)).toThrow("unset SPARK_CONNECT_AUTH");
});

test("what gRPC or the server could not take is refused by name", () => {
  expect(() => parseAddress("sc://localhost/;session_id=7")).toThrow("UUID");
  expect(() => parseAddress("sc://localhost/;trace-bin=7")).toThrow("trace-bin");
  expect(() => parseAddress("sc://localhost", { SPARK_CONNECT_AUTHENTICATE_TOKEN: "añil" })).toThrow("ASCII");
});

test.each(["http://host/;token=hushhush", "sc://host;token=hushhush", "sc://host/;token=hushhush;oops"])(
  "%s is refused without its token",
  async (address) => {
    const { code, stderr } = await kindling(["--remote", address]);
    expect(code).toBe(2);
    expect(stderr).toContain("connection string");
    expect(stderr).not.toContain("hushhush");
  },
);

test("only the token of a connection string is hidden", () => {
  expect(withoutTokens('remote("sc://h:1/;token=abc;use_ssl=true")')).toBe(
    'remote("sc://h:1/;token=***;use_ssl=true")',
  );
  for (const text of ['s"sc://h/;token=$secret"', "https://h/page;token=abc"]) expect(withoutTokens(text)).toBe(text);
});
