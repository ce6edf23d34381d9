/** Turns messages into bytes and back, by the descriptions in `protocol/`. */
import protobuf from "protobufjs";
import type { Message } from "../../connect/protocol/messages.ts";
import ml from "../../connect/protocol/ml.proto";
import plans from "../../connect/protocol/plans.proto";
import service from "../../connect/protocol/service.proto";
import values from "../../connect/protocol/values.proto";

export const SERVICE = "spark.connect.SparkConnectService";

/** Each step of a plan nests two messages. The server has a limit of its own, and says when that is passed. */
export function allowDeepMessages(): void {
  Object.assign(protobuf.util, { recursionLimit: Infinity });
  Object.assign(protobuf.Reader, { recursionLimit: Infinity });
}

const root = new protobuf.Root();
for (const text of [values, plans, ml, service]) protobuf.parse(text, root);

export function encode(typeName: string, message: Message): Buffer {
  const type = root.lookupType(`spark.connect.${typeName}`);
  return Buffer.from(type.encode(type.fromObject(message)).finish());
}

export function decode<T>(typeName: string, bytes: Uint8Array): T {
  const type = root.lookupType(`spark.connect.${typeName}`);
  return type.toObject(type.decode(bytes), { longs: String, enums: String, arrays: true, objects: true }) as T;
}

export const typesOfMethod = (name: string): { requestType: string; responseType: string } =>
  root.lookupService(SERVICE).methods[name];
