/** Lays a tree out from left to right in SVG. An image cannot see the page's theme, so all text lies on a fill. */
import { escapeMarkup, escapeTerminal } from "./escape.ts";
import { columnsTaken } from "./layout.ts";
import type { Outline } from "./tree-outline.ts";

/** Okabe and Ito's colours, which stay apart for the colour-blind, each with a pale tint. */
const COLOURS = [
  ["#0072b2", "#cfe6f5"],
  ["#e69f00", "#fce8bd"],
  ["#009e73", "#c8eee0"],
  ["#cc79a7", "#f5dcea"],
  ["#d55e00", "#fad7bf"],
  ["#56b4e9", "#e4f4fd"],
  ["#b8ab00", "#f8f4bb"],
];
const [INK, SOFT_INK, PAPER, LINE] = ["#1c2128", "#4d5560", "#f3f5f7", "#8b929b"];
const [MARGIN, TITLE_HEIGHT, PADDING, GAP] = [4, 26, 8, 56];
const [LEAF_HEIGHT, LEAF_PITCH, SPLIT_HEIGHT] = [22, 28, 42];
/** A wide tree shrinks towards a notebook's width while it stays legible, and beyond that it scrolls. */
const [PAGE_WIDTH, LEAST_SCALE] = [900, 0.75];

const colourOf = (label: number): string[] => COLOURS[label % COLOURS.length];

/** An estimate, since the font is the reader's. `textLength` then holds the text to it. */
function textWidth(text: string, size: number): number {
  const ems = (character: string): number => {
    if (/[ ,.:;'|!ijlI]/.test(character)) return 0.29;
    if (/[ftr(){}-]/.test(character)) return 0.36;
    if (/[mwMW%…@]/.test(character)) return 0.9;
    return /[A-Z]/.test(character) ? 0.7 : [0, 0.58, 1][columnsTaken(character)];
  };
  return Math.ceil(size * [...escapeTerminal(text)].reduce((sum, character) => sum + ems(character), 0));
}

const words = (text: string, x: number, y: number, size: number, style: string): string =>
  `<text x="${x}" y="${y}" font-size="${size}" textLength="${textWidth(text, size)}" lengthAdjust="spacingAndGlyphs" ${style}>${escapeMarkup(text)}</text>`;
const strong = (text: string, x: number, y: number): string =>
  words(text, x, y, 12, `fill="${INK}" font-weight="bold"`);
const soft = (text: string, x: number, y: number): string => words(text, x, y, 11, `fill="${SOFT_INK}"`);

const box = (x: number, y: number, width: number, height: number, style: string): string =>
  `<rect x="${x}" y="${y}" width="${width}" height="${height}" ${style}/>`;

function widthOf({ text, detail, branches }: Outline): number {
  const [first, second] = [textWidth(text, 12), textWidth(detail, 11)];
  return 2 * PADDING + (branches ? Math.max(first, second) : first + (second && second + PADDING));
}

function leaf(node: Outline, x: number, y: number): string {
  const [stroke, fill] = node.label === undefined ? [LINE, node.isCut ? PAPER : COLOURS[0][1]] : colourOf(node.label);
  const style = `rx="11" fill="${fill}" stroke="${stroke}"${node.isCut ? ' stroke-dasharray="3 2"' : ""}`;
  return (
    box(x, y - LEAF_HEIGHT / 2, widthOf(node), LEAF_HEIGHT, style) +
    strong(node.text, x + PADDING, y + 4) +
    soft(node.detail, x + 2 * PADDING + textWidth(node.text, 12), y + 4)
  );
}

function split(node: Outline, x: number, y: number): string {
  const width = widthOf(node);
  let start = x + PADDING;
  const bar = (node.shares ?? []).map((share, label) => {
    const length = Math.round(10 * share * (width - 2 * PADDING)) / 10;
    start += length;
    return length ? box(Number((start - length).toFixed(1)), y + 13, length, 4, `fill="${colourOf(label)[0]}"`) : "";
  });
  const top = node.shares ? y - 6 : y - 3;
  return (
    box(x, y - SPLIT_HEIGHT / 2, width, SPLIT_HEIGHT, `rx="4" fill="${PAPER}" stroke="${LINE}"`) +
    strong(node.text, x + PADDING, top) +
    soft(node.detail, x + PADDING, top + 14) +
    bar.join("")
  );
}

/** Along the trunk at x, and then across to a child. */
const edge = (answer: string, x: number, y: number, toX: number, toY: number): string =>
  `<path d="M${x} ${y}V${toY}H${toX}" fill="none" stroke="${LINE}" stroke-width="1.3"/>` +
  box(toX - 41, toY - 8, 35, 15, `rx="7" fill="${PAPER}"`) +
  soft(answer, toX - 23.5 - textWidth(answer, 11) / 2, toY + 3);

export function treeDiagram(root: Outline, title: string): string {
  const [edges, nodes]: string[][] = [[], []];
  let bottom = MARGIN + TITLE_HEIGHT + 10;
  const titleWidth = textWidth(title, 12) + 2 * PADDING;
  let right = MARGIN + titleWidth;
  /** Every subtree has a band of its own, so nothing can overlap. Gives the height of the node's middle. */
  const place = (node: Outline, x: number): number => {
    const end = x + widthOf(node);
    right = Math.max(right, end);
    if (!node.branches) {
      const y = bottom + LEAF_PITCH / 2;
      bottom += LEAF_PITCH;
      nodes.push(leaf(node, x, y));
      return y;
    }
    const [yes, no] = node.branches.map((child) => place(child, end + GAP));
    const [y, trunk] = [(yes + no) / 2, end + 9];
    edges.push(`<path d="M${end} ${y}H${trunk}" stroke="${LINE}" stroke-width="1.3"/>`);
    edges.push(edge("true", trunk, y, end + GAP, yes), edge("false", trunk, y, end + GAP, no));
    nodes.push(split(node, x, y));
    return y;
  };
  place(root, MARGIN);
  const [width, height] = [right + MARGIN, bottom + MARGIN];
  const scale = Math.min(Math.max(PAGE_WIDTH / width, LEAST_SCALE), 1);
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${Math.round(width * scale)}" height="${Math.round(height * scale)}" viewBox="0 0 ${width} ${height}" role="img" font-family="Helvetica, Arial, sans-serif">`,
    `<title>${escapeMarkup(title)}</title>`,
    box(MARGIN, MARGIN, titleWidth, TITLE_HEIGHT, `rx="4" fill="${PAPER}"`),
    strong(title, MARGIN + PADDING, MARGIN + 17),
    ...edges,
    ...nodes,
    "</svg>",
  ].join("\n");
}
