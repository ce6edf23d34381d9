/** Time zones as Scala code names them. */
import { ValueByText } from "./amounts.ts";
import { DateTimeException, ZoneRulesException } from "./exceptions.ts";
import { offsetText, systemZone, type Zone, zoneNamed } from "./zone.ts";

export class ZoneId extends ValueByText {
  constructor(readonly $zone: Zone) {
    super();
  }

  static of(id: string): ZoneId {
    const zone = zoneNamed(id);
    if (!zone) throw new ZoneRulesException(`Unknown time-zone ID: ${id}`);
    return /^(Z$|[+-])/.test(id) ? ZoneOffset.ofTotalSeconds(zone.offsetAt(0)) : new ZoneId(zone);
  }
  static systemDefault(): ZoneId {
    return new ZoneId(systemZone);
  }

  getId(): string {
    return this.$zone.id;
  }
  override toString(): string {
    return this.getId();
  }
}

export class ZoneOffset extends ZoneId {
  static readonly UTC = ZoneOffset.ofTotalSeconds(0);

  static ofTotalSeconds(seconds: number): ZoneOffset {
    const rest = Math.abs(seconds % 60);
    const zone = zoneNamed(
      seconds === 0 ? "Z" : offsetText(seconds) + (rest ? `:${String(rest).padStart(2, "0")}` : ""),
    );
    if (!zone) throw new DateTimeException("Zone offset not in valid range: -18:00 to +18:00");
    return new ZoneOffset(zone);
  }
  static ofHours(hours: number): ZoneOffset {
    return ZoneOffset.ofTotalSeconds(hours * 3600);
  }

  getTotalSeconds(): number {
    return this.$zone.offsetAt(0);
  }
}

export class TimeZone {
  constructor(readonly $zone: Zone) {}

  /** As in Java, an unknown id gives GMT. */
  static getTimeZone(id: string | ZoneId): TimeZone {
    return new TimeZone(zoneNamed(String(id)) ?? (zoneNamed("GMT") as Zone));
  }
  static getDefault(): TimeZone {
    return new TimeZone(systemZone);
  }

  getID(): string {
    return this.$zone.id;
  }
  getOffset(millis: bigint): number {
    return this.$zone.offsetAt(Math.floor(Number(millis) / 1000)) * 1000;
  }
  toZoneId(): ZoneId {
    return new ZoneId(this.$zone);
  }
}
