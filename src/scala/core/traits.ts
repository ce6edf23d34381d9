/** The basic traits and annotations of the language. Only `App` has code; the others are just declared. */

export abstract class App {
  private $args: string[] | undefined;

  /** The body of the user's object, which the compiler sets aside. */
  abstract $delayedInit(): void;

  args(): string[] | null {
    return this.$args ?? null;
  }

  main(args: string[]): void {
    this.$args = args;
    this.$delayedInit();
  }
}
