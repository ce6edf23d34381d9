/** A decision tree as a diagram, and as an indented tree of text. */

import type { FlatTree } from "../ml/algorithms/tree/flat-tree.ts";
import type { PredictionModel } from "../ml/api/predictor.ts";
import { toApiNode } from "../ml/api/tree/nodes.ts";
import { Algo } from "../ml/mllib/tree/configuration/strategy.ts";
import type { DecisionTreeModel } from "../ml/mllib/tree/model/models.ts";
import type { MimeBundle } from "../scala/runtime/host.ts";
import { escapeTerminal } from "./escape.ts";
import { counted } from "./layout.ts";
import { namesFrom } from "./names.ts";
import { treeDiagram } from "./tree-diagram.ts";
import { LEVELS_SHOWN, type Outline, oldOutlineOf, outlineOf, outlineOfText } from "./tree-outline.ts";

function textLines({ text, detail, branches, isCut }: Outline, lead = "", indent = ""): string[] {
  const said = branches ? `${text}?` : isCut ? text : `→ ${text}`;
  const own = lead + escapeTerminal(detail ? `${said}  (${detail})` : said);
  if (!branches) return [own];
  return [
    own,
    ...textLines(branches[0], `${indent}├─ true:  `, `${indent}│  `),
    ...textLines(branches[1], `${indent}└─ false: `, `${indent}   `),
  ];
}

function drawn(root: Outline, depth: number, numNodes: number): MimeBundle {
  const cut = depth > LEVELS_SHOWN ? `, shown to depth ${LEVELS_SHOWN}` : "";
  const title = `Decision tree of depth ${depth} with ${counted(numNodes, "node")}${cut}`;
  return { "text/plain": [title, ...textLines(root)].join("\n"), "image/svg+xml": treeDiagram(root, title) };
}

interface TreeModel extends PredictionModel {
  /** Absent in a model that is on a server. */
  readonly $tree?: FlatTree;
  depth(): number;
  numNodes(): number;
  toDebugString(): string;
}

export function drawTree(model: TreeModel): MimeBundle {
  const names = namesFrom(model.$trainingFields);
  const root = model.$tree
    ? outlineOf(toApiNode(model.$tree.root), names)
    : outlineOfText(model.toDebugString(), names, model.hasParam("probabilityCol"));
  return drawn(root, model.depth(), model.numNodes());
}

export function drawOldTree({ topNode, algo }: DecisionTreeModel): MimeBundle {
  const root = oldOutlineOf(topNode, namesFrom(), algo === Algo.Classification);
  return drawn(root, topNode.$depth(), topNode.$rows(0).length);
}
