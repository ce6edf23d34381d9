/** Jupyter's messages as ZeroMQ frames: building, signing and checking them. */

import { createHmac, getHashes, randomUUID, timingSafeEqual } from "node:crypto";
import type { KernelMessage } from "@jupyterlab/services";
import { encodableJson } from "../scala/runtime/surrogates.ts";

export const PROTOCOL_VERSION = "5.5";
const DELIMITER = Buffer.from("<IDS|MSG>");

export type Content = Readonly<Record<string, unknown>>;

export interface Message {
  /** The routing frames, which a reply must carry back. */
  readonly identities: Buffer[];
  readonly header: KernelMessage.IHeader;
  readonly parentId: unknown;
  readonly content: Content;
}

export function isRecord(value: unknown): value is Content {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

export class Wire {
  private readonly sessionId = randomUUID();
  private readonly algorithm: string;

  constructor(
    private readonly key: string,
    scheme: string,
  ) {
    this.algorithm = scheme.replace(/^hmac-/, "");
    if (key && !getHashes().includes(this.algorithm)) throw new Error(`the signature scheme ${scheme} is unknown`);
  }

  encode(identities: Buffer[], type: string, content: object, parent?: Message, id: string = randomUUID()): Buffer[] {
    const header = {
      msg_id: id,
      msg_type: type,
      session: this.sessionId,
      username: "kindling",
      date: new Date().toISOString(),
      version: PROTOCOL_VERSION,
    };
    const parts = [header, parent?.header ?? {}, {}, content].map((part) =>
      Buffer.from(encodableJson(JSON.stringify(part))),
    );
    return [...identities, DELIMITER, this.sign(parts), ...parts];
  }

  /** Undefined for a malformed or wrongly signed message. */
  decode(frames: Buffer[]): Message | undefined {
    const delimiter = frames.findIndex((frame) => frame.equals(DELIMITER));
    const [signature, ...parts] = frames.slice(delimiter + 1, delimiter + 6);
    if (delimiter < 0 || parts.length < 4) return undefined;
    const expected = this.sign(parts);
    if (this.key && !(signature.length === expected.length && timingSafeEqual(signature, expected))) return undefined;
    try {
      const [header, parent, , content] = parts.map((part) => JSON.parse(part.toString()));
      if (typeof header?.msg_type !== "string" || !isRecord(content)) return undefined;
      return { identities: frames.slice(0, delimiter), header, parentId: parent?.msg_id, content };
    } catch {
      return undefined;
    }
  }

  private sign(parts: Buffer[]): Buffer {
    if (!this.key) return Buffer.alloc(0);
    const hmac = createHmac(this.algorithm, this.key);
    for (const part of parts) hmac.update(part);
    return Buffer.from(hmac.digest("hex"));
  }
}
