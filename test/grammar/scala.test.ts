/** The Scala parser: the shape of its trees, its errors, and where statements end. */
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { parse } from "../../grammar/scala/parse.ts";
import { isIncomplete, splitStatements } from "../../grammar/scala/split.ts";

function only(text) {
  const { statements, problems } = parse(text);
  expect(problems).toEqual([]);
  expect(statements).toHaveLength(1);
  return statements[0];
}

/** An expression with its grouping spelt out. */
function grouped(node) {
  if (node.kind === "Identifier") return node.name;
  if (node.kind === "Literal") return String(node.constant.value);
  if (node.kind === "Infix") return `(${grouped(node.left)} ${node.operator} ${grouped(node.right)})`;
  if (node.kind === "Select") return `${grouped(node.target)}.${node.name}`;
  if (node.kind === "Apply") return `${grouped(node.callee)}(${node.args.map(grouped).join(", ")})`;
  if (node.kind === "Lambda") return `[${node.params.map((param) => param.name)} => ${grouped(node.body)}]`;
  return node.kind;
}

test.each([
  ["a + b * c", "(a + (b * c))"],
  ["a :: b :: c", "(a :: (b :: c))"],
  ["a to b by -1", "((a to b) by -1)"],
  ["a += b || c == d", "(a += (b || (c == d)))"],
  ["-a.b + !c", "(a.b.unary_- + c.unary_!)"],
  ["a +\n  b", "(a + b)"],
  ["xs toList", "xs.toList"],
  ["f(_ + _)", "f([_$1,_$2 => (_$1 + _$2)])"],
  ["f(g(_), 1)", "f([_$1 => g(_$1)], 1)"],
  ["a\n  // why\n  .b(1,\n)", "a.b(1)"],
])("groups %j", (text, expected) => expect(grouped(only(text))).toBe(expected));

test.each([
  ["0xFFFFFFFF", { type: "Int", value: -1 }],
  ["-9223372036854775808L", { type: "Long", value: "-9223372036854775808" }],
  ["1e3", { type: "Double", value: 1000 }],
  ["'\\n'", { type: "Char", value: 10 }],
  ["'name", { type: "Symbol", value: "name" }],
  ['"""a\\n"b""""', { type: "String", value: 'a\\n"b"' }],
])("reads the literal %s", (text, constant) => expect(only(text).constant).toEqual(constant));

test("cuts an interpolation round its arguments", () => {
  expect(only('f"$a%d costs $$$b"')).toMatchObject({ interpolator: "f", parts: ["", "%d costs $", ""] });
});

test("reads a declaration file", () => {
  const { body } = only(`package a.b {
    /** A thing,
      * on two lines. */
    @js("B") class A[+T](x: Int = 1) extends B {
      def this(s: String)
      /** Adds. */
      @abstract def ++[U >: T: Ordering](xs: U*)(implicit e: E): this.type
      type CC[B] = List[B]
    }
  }`);
  expect(body[0]).toMatchObject({ doc: "A thing, on two lines.", annotations: [{ name: "js" }] });
  expect(body[0].template.body).toMatchObject([
    { name: "this", body: undefined },
    { name: "++", doc: "Adds.", annotations: [{ name: "abstract" }], result: { kind: "TypeSingleton" } },
    { kind: "TypeDefinition", name: "CC" },
  ]);
});

test.each([
  ["val x = <a>b</a>", /XML/],
  ["def f = macro g", /macros/],
  ["val x: List[T] forSome { type T } = y", /forSome/],
  ["val type = 1", /name/],
  ['println("a)', /closing quote/],
  [`${"(".repeat(50_000)}1`, /nested too deeply/],
])("refuses wrong text %#", (text, message) => {
  expect(parse(text).problems).toMatchObject([{ message: expect.stringMatching(message), incomplete: false }]);
});

describe("statement ends", () => {
  test.each(["def f = {", "val x =", "f(1,", "/* a", '"""a', "if (a)", "a +", "a.", "for (i <- xs)"])(
    "%j is unfinished",
    (text) => expect(isIncomplete(text)).toBe(true),
  );
  test.each(["", "1 + 1", "f(1))", '"a', "if (a) b", "// {"])("%j needs no more", (text) =>
    expect(isIncomplete(text)).toBe(false),
  );
  test.each([
    [["val a = 1; val b = 2", "a"]],
    [["df\n  // why\n  .show()", "if (a) b\nelse c", "def f(x: Int) =\n  x"]],
    [["for (i <- xs)\n{\n  f(i)\n}", "@tailrec\ndef f = 1"]],
    [["println(f(1)", "val next = 2"]],
  ])("splits into %j", (units) => {
    const text = units.join("\n");
    expect(splitStatements(text).map(({ start, end }) => text.slice(start, end))).toEqual(units);
  });
});

test("any input gives a tree or a diagnostic inside the text", () => {
  const words = `val def class object case match if else for yield new import this super _ => <- = : , . ; ( ) [ ] { }
    a B + :: * 1 2.0 " """ s" $ \${ ' \` /* */ // @ # with extends try catch implicit type package \\ é 😀`.split(
    /\s+/,
  );
  const soup = fc.array(fc.constantFrom(...words, "\n", " ", " ", " "), { maxLength: 24 }).map((all) => all.join(""));
  const spaced = fc.array(fc.constantFrom(...words, "\n"), { maxLength: 10 }).map((all) => all.join(" "));
  const property = fc.property(fc.oneof(soup, spaced, fc.string({ unit: "binary" })), (text) => {
    const { statements, problems } = parse(text);
    for (const { start, end } of [...statements, ...problems, ...splitStatements(text)]) {
      expect(0 <= start && start <= end && end <= text.length).toBe(true);
    }
  });
  fc.assert(property, { seed: 1, numRuns: 2000 });
});
