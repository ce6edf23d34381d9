/** Time zones, and the passage between an instant and what a clock there shows. */
import { daysOf, floorMod, MICROS_PER_SECOND, padded, SECONDS_PER_DAY, splitMicros } from "./calendar.ts";

/** A date and a time of day, and the zone whose clock shows them if that is known. */
export interface Moment {
  readonly days: number;
  readonly secondOfDay: number;
  readonly nanos: number;
  readonly zone?: Zone;
  /** Seconds ahead of UTC, which tell apart the two passes of a repeated hour. */
  readonly offset?: number;
}

/** No zone changes before the year 1000, and JavaScript's dates end long before Java's. */
const [EARLIEST, LATEST] = [-3e10, 8e12];

export class Zone {
  private readonly atMidnight = new Map<number, number>();

  constructor(
    private readonly name: () => string,
    private readonly lookUp: (epochSeconds: number) => number,
  ) {}

  get id(): string {
    return this.name();
  }

  /** Seconds ahead of UTC. Asking the system is slow, so only a day on which the offset changes is asked about twice. */
  offsetAt(epochSeconds: number): number {
    const seconds = Math.max(EARLIEST, Math.min(LATEST, epochSeconds));
    const day = Math.floor(seconds / SECONDS_PER_DAY);
    const offset = this.offsetOn(day);
    return offset === this.offsetOn(day + 1) ? offset : this.lookUp(seconds);
  }

  /** As in Java, a repeated time is its first pass, and a skipped time moves forward by the gap. */
  epochSecondsOf(days: number, secondOfDay = 0): number {
    const local = days * SECONDS_PER_DAY + secondOfDay;
    const before = this.offsetAt(local - SECONDS_PER_DAY);
    if (this.offsetAt(local - before) === before) return local - before;
    const after = this.offsetAt(local + SECONDS_PER_DAY);
    return local - (this.offsetAt(local - after) === after ? after : before);
  }

  momentAt(epochSeconds: number, nanos = 0): Moment {
    const offset = this.offsetAt(epochSeconds);
    const local = epochSeconds + offset;
    const days = Math.floor(local / SECONDS_PER_DAY);
    return { days, secondOfDay: floorMod(local, SECONDS_PER_DAY), nanos, zone: this, offset };
  }

  momentOfMicros(micros: bigint): Moment {
    const [seconds, rest] = splitMicros(micros);
    return this.momentAt(seconds, rest * 1000);
  }

  /** The moment's own zone, if it has one, wins over this one. */
  microsOf({ days, secondOfDay, nanos, zone = this }: Moment): bigint {
    return BigInt(zone.epochSecondsOf(days, secondOfDay)) * MICROS_PER_SECOND + BigInt(Math.floor(nanos / 1000));
  }

  private offsetOn(day: number): number {
    const offset = this.atMidnight.get(day) ?? this.lookUp(day * SECONDS_PER_DAY);
    this.atMidnight.set(day, offset);
    return offset;
  }
}

/** The machine's zone. It is read through `Date`, since `Intl` is slow to start. */
export const systemZone = new Zone(
  () => new Intl.DateTimeFormat().resolvedOptions().timeZone,
  (seconds) => {
    const at = new Date(seconds * 1000);
    const days = daysOf(at.getFullYear(), at.getMonth() + 1, at.getDate());
    return days * SECONDS_PER_DAY + at.getHours() * 3600 + at.getMinutes() * 60 + at.getSeconds() - seconds;
  },
);

/** As in +05:30. */
export function offsetText(offset: number, separator = ":"): string {
  const minutes = Math.floor(Math.abs(offset) / 60);
  return `${offset < 0 ? "-" : "+"}${padded(Math.floor(minutes / 60))}${separator}${padded(minutes % 60)}`;
}

/** Java's three-letter ids. */
const SHORT_IDS = new Map(
  `ACT Australia/Darwin,AET Australia/Sydney,AGT America/Argentina/Buenos_Aires,ART Africa/Cairo,AST America/Anchorage,BET America/Sao_Paulo,BST Asia/Dhaka,CAT Africa/Harare,CNT America/St_Johns,CST America/Chicago,CTT Asia/Shanghai,EAT Africa/Addis_Ababa,ECT Europe/Paris,IET America/Indiana/Indianapolis,IST Asia/Kolkata,JST Asia/Tokyo,MIT Pacific/Apia,NET Asia/Yerevan,NST Pacific/Auckland,PLT Asia/Karachi,PNT America/Phoenix,PRT America/Puerto_Rico,PST America/Los_Angeles,SST Pacific/Guadalcanal,VST Asia/Ho_Chi_Minh,EST -05:00,MST -07:00,HST -10:00`
    .split(",")
    .map((entry) => entry.split(" ") as [string, string]),
);

function fixedOffset(id: string): number | undefined {
  if (/^(Z|UTC?|GMT)$/.test(id)) return 0;
  const parts = /^(?:UTC?|GMT)?([+-])(\d\d?)(?::(\d\d?)(?::(\d\d))?|(\d\d)(\d\d)?)?$/.exec(id);
  if (!parts) return undefined;
  const [minutes, seconds] = [Number(parts[3] ?? parts[5] ?? 0), Number(parts[4] ?? parts[6] ?? 0)];
  const size = Number(parts[2]) * 3600 + minutes * 60 + seconds;
  if (size > 18 * 3600 || minutes > 59 || seconds > 59) return undefined;
  return parts[1] === "-" ? 0 - size : size;
}

function offsetsOf(id: string): ((epochSeconds: number) => number) | undefined {
  const fixed = fixedOffset(id);
  if (fixed !== undefined) return () => fixed;
  if (!/^[A-Z][\w/+-]+$/.test(id)) return undefined;
  try {
    const format = new Intl.DateTimeFormat("en-US", { timeZone: id, timeZoneName: "longOffset" });
    return (seconds) => fixedOffset(format.format(seconds * 1000).replace(/.*GMT/, "GMT")) as number;
  } catch {
    return undefined;
  }
}

const zones = new Map<string, Zone | undefined>();

/** A region such as Europe/Paris, an offset such as +01:00 or GMT+1, or a short id such as PST. */
export function zoneNamed(id: string): Zone | undefined {
  if (!zones.has(id)) {
    const offsets = offsetsOf(SHORT_IDS.get(id) ?? id);
    zones.set(id, offsets && new Zone(() => id, offsets));
  }
  return zones.get(id);
}
