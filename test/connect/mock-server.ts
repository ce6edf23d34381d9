/** A Spark Connect server on loopback that keeps settings, obeys SET and RESET, and records what it is asked. */
import { randomUUID } from "node:crypto";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import { Server, ServerCredentials, status } from "@grpc/grpc-js";
import protobuf from "protobufjs";
import { onTestFinished } from "vitest";
import { root } from "../support/kindling.ts";

const types = new protobuf.Root();
for (const name of ["values", "plans", "ml", "service"])
  protobuf.parse(readFileSync(join(root, `src/connect/protocol/${name}.proto`), "utf8"), types);
const service = types.resolveAll().lookupService("spark.connect.SparkConnectService");
const schema = { struct: { fields: [{ name: "id", dataType: { long: {} } }] } };

/** `batches` are the answer to every query. A server on the `port` of a stopped one is that one, restarted. */
export async function startMock({ version = "4.0.1", port = 0, batches = [] } = {}) {
  const [server, settings, requests] = [new Server(), new Map(), []];
  const serverSideSessionId = version.startsWith("4") ? randomUUID() : undefined;
  const answers = {
    AnalyzePlan: (request) => [request.sparkVersion ? { sparkVersion: { version } } : { schema: { schema } }],
    Config({ operation: { set, unset, getOption } }) {
      for (const { key, value } of set?.pairs ?? []) settings.set(key, value);
      for (const key of unset?.keys ?? []) settings.delete(key);
      return [{ pairs: (getOption?.keys ?? [...settings.keys()]).map((key) => ({ key, value: settings.get(key) })) }];
    },
    ExecutePlan({ plan }) {
      const command = plan.command?.sqlCommand;
      const query = (serverSideSessionId ? command?.input.sql.query : command?.sql) ?? "";
      const [, key, value] = /\bSET (\S+)=(\S+)/.exec(query) ?? [];
      if (key) settings.set(key, value);
      if (query === "RESET") settings.clear();
      const rows = command ? [] : batches.map((arrowBatch) => ({ schema, arrowBatch }));
      return [...rows, { resultComplete: {} }];
    },
  };
  for (const { name, responseStream, resolvedRequestType: asked, resolvedResponseType: told } of service.methodsArray) {
    const handle = (call, reply) => {
      const { request, metadata } = call;
      requests.push({ ...request, headers: metadata.getMap() });
      if ((request.clientObservedServerSideSessionId ?? serverSideSessionId) !== serverSideSessionId) {
        const error = { code: status.INTERNAL, details: "[INVALID_HANDLE.SESSION_CHANGED]" };
        return responseStream ? call.emit("error", error) : reply(error);
      }
      const responses = answers[name]?.(request) ?? [{}];
      if (!responseStream) return reply(null, responses[0]);
      for (const response of responses) call.write(response);
      call.end();
    };
    server.register(
      `/spark.connect.SparkConnectService/${name}`,
      handle,
      (response) => told.encode(told.fromObject({ ...response, serverSideSessionId })).finish(),
      (bytes) => asked.toObject(asked.decode(bytes)),
      responseStream ? "serverStream" : "unary",
    );
  }
  port = await promisify(server.bindAsync.bind(server))(`127.0.0.1:${port}`, ServerCredentials.createInsecure());
  const stop = () => server.forceShutdown();
  onTestFinished(stop);
  return { port, address: `sc://127.0.0.1:${port}`, settings, requests, stop };
}
