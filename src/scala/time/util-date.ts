/** `java.util.Date`: an instant that is read on the machine's clock. */
import { platform } from "../../platform/platform.ts";
import { civilOf, dayOfWeek, floorMod } from "./calendar.ts";
import { patternFormatter } from "./pattern-format.ts";
import { type Moment, systemZone } from "./zone.ts";

class UtilDate {
  protected readonly seconds: number;
  protected nanos: number;

  constructor(millis: bigint | number = platform().clock.now()) {
    this.seconds = Math.floor(Number(millis) / 1000);
    this.nanos = floorMod(Number(millis), 1000) * 1e6;
  }

  moment(): Moment {
    return systemZone.momentAt(this.seconds, this.nanos);
  }

  getTime(): bigint {
    return BigInt(this.seconds) * 1000n + BigInt(Math.floor(this.nanos / 1e6));
  }

  compareTo(that: UtilDate): number {
    return Math.sign(this.seconds - that.seconds || this.nanos - that.nanos);
  }

  before(that: UtilDate): boolean {
    return this.compareTo(that) < 0;
  }

  after(that: UtilDate): boolean {
    return this.compareTo(that) > 0;
  }

  getYear(): number {
    return civilOf(this.moment().days).year - 1900;
  }

  getMonth(): number {
    return civilOf(this.moment().days).month - 1;
  }

  getDate(): number {
    return civilOf(this.moment().days).day;
  }

  getDay(): number {
    return dayOfWeek(this.moment().days) % 7;
  }

  getHours(): number {
    return Math.floor(this.moment().secondOfDay / 3600);
  }

  getMinutes(): number {
    return Math.floor(this.moment().secondOfDay / 60) % 60;
  }

  getSeconds(): number {
    return this.moment().secondOfDay % 60;
  }

  equals(that: unknown): boolean {
    return that instanceof UtilDate && this.compareTo(that) === 0;
  }

  hashCode(): number {
    const millis = this.getTime();
    return Number(BigInt.asIntN(32, millis ^ (millis >> 32n)));
  }

  toString(): string {
    return patternFormatter("EEE MMM dd HH:mm:ss z yyyy")(this.moment());
  }
}

export { UtilDate as Date };
