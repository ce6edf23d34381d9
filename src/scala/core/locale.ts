/** `java.util.Locale`, for the locales that write numbers and letters as Kindling does everywhere. */

export class Locale {
  constructor(
    private readonly language: string,
    private readonly country: string,
  ) {}

  static readonly ROOT = new Locale("", "");
  static readonly ENGLISH = new Locale("en", "");
  static readonly US = new Locale("en", "US");
  static getDefault = (): Locale => Locale.US;

  getLanguage(): string {
    return this.language;
  }
  getCountry(): string {
    return this.country;
  }
  toString(): string {
    return this.country ? `${this.language}_${this.country}` : this.language;
  }
}
