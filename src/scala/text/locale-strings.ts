/** The methods of strings that take a locale. */
import type { Locale } from "../core/locale.ts";
import { format } from "./format.ts";

export const localStringMembers = {
  upperCaseIn: (self: string, _locale: Locale): string => self.toUpperCase(),
  lowerCaseIn: (self: string, _locale: Locale): string => self.toLowerCase(),
  formatLocal: (self: string, _locale: Locale, args: unknown[]): string => format(self, args),
};
