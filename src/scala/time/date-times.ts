/** The dates, times and instants of `java.time`. */
import { platform } from "../../platform/platform.ts";
import { Period } from "./amounts.ts";
import { isoDate, isoTime, padded, SECONDS_PER_DAY } from "./calendar.ts";
import { type DateTimeFormatter, type RequiredParts, readIso, zoneText } from "./formatter.ts";
import { Date as SqlDate, Timestamp } from "./sql-dates.ts";
import { checkedDays, checkedTime, momentOfNanos, Temporal } from "./temporal.ts";
import { type ChronoUnit, DAY, floorDiv, type Month, SECOND } from "./units.ts";
import { Date as UtilDate } from "./util-date.ts";
import { type Moment, systemZone, type Zone } from "./zone.ts";
import { ZoneId, ZoneOffset } from "./zone-ids.ts";

const MILLI = 1_000_000n;
const MIDNIGHT = { secondOfDay: 0, nanos: 0 };

const fractionText = (nanos: number): string => `.${padded(nanos, 9)}`.replace(/(000)+$/, "").replace(/\.$/, "");
const clockText = ({ secondOfDay, nanos }: Moment): string =>
  (isoTime(secondOfDay) + fractionText(nanos)).replace(/:00$/, "");
const monthNumber = (month: number | Month): number => (typeof month === "number" ? month : month.getValue());
const parsed = (text: unknown, needs: RequiredParts, formatter?: DateTimeFormatter): Moment =>
  formatter ? formatter.$parse(String(text), needs) : readIso(String(text), needs);

function momentIn(zone: Zone, position: bigint): Moment {
  const seconds = floorDiv(position, SECOND);
  return zone.momentAt(Number(seconds), Number(position - seconds * SECOND));
}
const present = (zone?: ZoneId): Moment => momentIn(zone?.$zone ?? systemZone, BigInt(platform().clock.now()) * MILLI);

export class LocalDate extends Temporal {
  constructor({ days }: Pick<Moment, "days">) {
    super({ days, ...MIDNIGHT });
  }

  static now(zone?: ZoneId): LocalDate {
    return new LocalDate(present(zone));
  }
  static of(year: number, month: number | Month, day: number): LocalDate {
    return new LocalDate({ days: checkedDays(year, monthNumber(month), day) });
  }
  static ofEpochDay(days: bigint | number): LocalDate {
    return new LocalDate({ days: Number(days) });
  }
  static parse(text: unknown, formatter?: DateTimeFormatter): LocalDate {
    return new LocalDate(parsed(text, { date: true }, formatter));
  }

  $has(unit: ChronoUnit): boolean {
    return unit.isDateBased();
  }
  protected $showing(moment: Moment): LocalDate {
    return new LocalDate(moment);
  }
  protected override $reading(other: Temporal): Moment {
    return new LocalDate(other.$moment).$moment;
  }
  periodUntil(end: LocalDate): Period {
    return Period.between(this, end);
  }
  toEpochDay(): bigint {
    return BigInt(this.$moment.days);
  }
  atTime(hour: number | LocalTime, minute = 0, second = 0): LocalDateTime {
    const time = hour instanceof LocalTime ? hour.$moment : checkedTime(hour, minute, second);
    return new LocalDateTime({ ...time, days: this.$moment.days });
  }
  atStartOfDay(zone?: ZoneId): Temporal {
    return zone ? this.atTime(0).atZone(zone) : this.atTime(0);
  }
  override compareTo(that: Temporal): number {
    return (
      this.getYear() - that.getYear() ||
      this.getMonthValue() - that.getMonthValue() ||
      this.getDayOfMonth() - that.getDayOfMonth()
    );
  }
  override toString(): string {
    return isoDate(this.$moment.days);
  }
}

export class LocalTime extends Temporal {
  static readonly MIDNIGHT = LocalTime.of(0, 0);
  static readonly NOON = LocalTime.of(12, 0);

  constructor({ secondOfDay, nanos }: Omit<Moment, "days">) {
    super({ days: 0, secondOfDay, nanos });
  }

  static now(zone?: ZoneId): LocalTime {
    return new LocalTime(present(zone));
  }
  static of(hour: number, minute: number, second?: number, nanos?: number): LocalTime {
    return new LocalTime(checkedTime(hour, minute, second, nanos));
  }
  static parse(text: unknown, formatter?: DateTimeFormatter): LocalTime {
    return new LocalTime(parsed(text, { time: true }, formatter));
  }

  $has(unit: ChronoUnit): boolean {
    return !unit.isDateBased();
  }
  protected $showing(moment: Moment): LocalTime {
    return new LocalTime(moment);
  }
  protected override $reading(other: Temporal): Moment {
    return new LocalTime(other.$moment).$moment;
  }
  toSecondOfDay(): number {
    return this.$moment.secondOfDay;
  }
  override toString(): string {
    return clockText(this.$moment);
  }
}

abstract class DateAndTime extends Temporal {
  $has(): boolean {
    return true;
  }
  toLocalDate(): LocalDate {
    return new LocalDate(this.$moment);
  }
  toLocalTime(): LocalTime {
    return new LocalTime(this.$moment);
  }
  override toString(): string {
    return `${this.toLocalDate()}T${this.toLocalTime()}${zoneText(this.$moment)}`;
  }
}

export class LocalDateTime extends DateAndTime {
  constructor({ days, secondOfDay, nanos }: Moment) {
    super({ days, secondOfDay, nanos });
  }

  static now(zone?: ZoneId): LocalDateTime {
    return new LocalDateTime(present(zone));
  }
  static of(year: number, month: number | Month, day: number, ...time: Parameters<typeof checkedTime>): LocalDateTime {
    return LocalDate.of(year, month, day).atTime(LocalTime.of(...time));
  }
  static joining(date: LocalDate, time: LocalTime): LocalDateTime {
    return date.atTime(time);
  }
  static ofInstant(instant: Instant, zone: ZoneId): LocalDateTime {
    return instant.atZone(zone).toLocalDateTime();
  }
  static parse(text: unknown, formatter?: DateTimeFormatter): LocalDateTime {
    return new LocalDateTime(parsed(text, { date: true, time: true }, formatter));
  }

  protected $showing(moment: Moment): LocalDateTime {
    return new LocalDateTime(moment);
  }
  protected override $reading(other: Temporal): Moment {
    return new LocalDateTime(other.$moment).$moment;
  }
  atZone(zone: ZoneId): ZonedDateTime {
    return zoned(this.$moment, zone.$zone);
  }
  toInstant(offset: ZoneOffset): Instant {
    return this.atZone(offset).toInstant();
  }
  toEpochSecond(offset: ZoneOffset): bigint {
    return this.atZone(offset).toEpochSecond();
  }
}

/** In a repeated hour, the moment's own offset is kept if it is one of the two. */
function zoned({ days, secondOfDay, nanos, offset }: Moment, zone: Zone): ZonedDateTime {
  const kept = days * SECONDS_PER_DAY + secondOfDay - (offset ?? 0);
  const seconds = zone.offsetAt(kept) === offset ? kept : zone.epochSecondsOf(days, secondOfDay);
  return new ZonedDateTime(zone.momentAt(seconds, nanos));
}

export class ZonedDateTime extends DateAndTime {
  static now(zone?: ZoneId): ZonedDateTime {
    return new ZonedDateTime(present(zone));
  }
  static of(local: LocalDateTime, zone: ZoneId): ZonedDateTime {
    return local.atZone(zone);
  }
  static ofInstant(instant: Instant, zone: ZoneId): ZonedDateTime {
    return instant.atZone(zone);
  }
  static parse(text: unknown, formatter?: DateTimeFormatter): ZonedDateTime {
    const moment = parsed(text, { date: true, time: true, zone: true }, formatter);
    const zone = moment.zone as Zone;
    if (moment.offset === undefined) return zoned(moment, zone);
    return new ZonedDateTime(momentIn(zone, new ZonedDateTime(moment).$position()));
  }

  private get $zone(): Zone {
    return this.$moment.zone as Zone;
  }
  protected $showing(moment: Moment): ZonedDateTime {
    return zoned(moment, this.$zone);
  }
  protected override $later(nanos: bigint): ZonedDateTime {
    return new ZonedDateTime(momentIn(this.$zone, this.$position() + nanos));
  }
  protected override $reading(other: Temporal): Moment {
    return momentIn(this.$zone, other.$position());
  }
  getZone(): ZoneId {
    return ZoneId.of(this.$zone.id);
  }
  getOffset(): ZoneOffset {
    return ZoneOffset.ofTotalSeconds(this.$moment.offset as number);
  }
  withZoneSameInstant(zone: ZoneId): ZonedDateTime {
    return this.toInstant().atZone(zone);
  }
  withZoneSameLocal(zone: ZoneId): ZonedDateTime {
    return zoned(this.$moment, zone.$zone);
  }
  toLocalDateTime(): LocalDateTime {
    return new LocalDateTime(this.$moment);
  }
  toInstant(): Instant {
    return new Instant(this.$position());
  }
  toEpochSecond(): bigint {
    return this.toInstant().getEpochSecond();
  }
}

export class Instant extends Temporal {
  static readonly EPOCH = new Instant(0n);

  constructor(position: bigint) {
    super({ ...momentOfNanos(position), zone: ZoneOffset.UTC.$zone, offset: 0 });
  }

  static now(): Instant {
    return Instant.ofEpochMilli(BigInt(platform().clock.now()));
  }
  static ofEpochMilli(millis: bigint): Instant {
    return new Instant(millis * MILLI);
  }
  static ofEpochSecond(seconds: bigint, nanos = 0n): Instant {
    return new Instant(seconds * SECOND + nanos);
  }
  static parse(text: unknown): Instant {
    return ZonedDateTime.parse(text).toInstant();
  }

  $has(unit: ChronoUnit): boolean {
    return !unit.months && unit.nanos <= DAY;
  }
  protected $showing(moment: Moment): Instant {
    return new Instant(new LocalDateTime(moment).$position());
  }
  protected override $reading(other: Temporal): Moment {
    return momentOfNanos(other.$position());
  }
  $micros(): bigint {
    return floorDiv(this.$position(), 1000n);
  }
  getEpochSecond(): bigint {
    return floorDiv(this.$position(), SECOND);
  }
  toEpochMilli(): bigint {
    return floorDiv(this.$position(), MILLI);
  }
  atZone(zone: ZoneId): ZonedDateTime {
    return new ZonedDateTime(momentIn(zone.$zone, this.$position()));
  }
  override toString(): string {
    const { days, secondOfDay, nanos } = this.$moment;
    return `${isoDate(days)}T${isoTime(secondOfDay)}${fractionText(nanos)}Z`;
  }
}

const timestampAt = (instant: Instant): Timestamp => Timestamp.of(Number(instant.getEpochSecond()), instant.getNano());

export const dateConversions = { toInstant: (self: UtilDate): Instant => new ZonedDateTime(self.moment()).toInstant() };
export const dateMakers = { from: (instant: Instant): UtilDate => new UtilDate(instant.toEpochMilli()) };
export const sqlDateConversions = { toLocalDate: (self: SqlDate): LocalDate => new LocalDate(self.moment()) };
export const sqlDateMakers = { ofLocal: (date: LocalDate): SqlDate => SqlDate.ofDays(date.$moment.days) };
export const timestampConversions = {
  toLocalDateTime: (self: Timestamp): LocalDateTime => new LocalDateTime(self.moment()),
};
export const timestampMakers = {
  from: timestampAt,
  ofLocal: (local: LocalDateTime): Timestamp => timestampAt(local.atZone(ZoneId.systemDefault()).toInstant()),
};
