/** The table that the build generates: for each module with declarations, a function that loads it. */
declare module "kindling:library-modules" {
  export const libraryModules: Record<string, (() => Record<string, unknown>) | undefined>;
}
