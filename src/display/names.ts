/** What a model's features, categories and classes are called, by the metadata of the columns that it learnt from. */
import { attributeOf, featureAttributesOf, numCategoriesOf } from "../ml/api/attribute/metadata.ts";
import type { TrainingFields } from "../ml/api/predictor.ts";
import { classNameOf } from "../scala/runtime/classes.ts";
import { shorten } from "./escape.ts";

const MAX_NAME = 28;

export interface Names {
  feature(index: number): string;
  category(feature: number, index: number): string;
  numCategories(feature: number): number | undefined;
  label(index: number): string;
}

export function namesFrom(fields?: TrainingFields): Names {
  const features = fields && featureAttributesOf(fields.features);
  const classes = fields && attributeOf(fields.label).values;
  // A bare "1.0" would not read as the name of a class.
  const className = (name: string): string => (/^-?[\d.]+$/.test(name) ? `class ${name}` : name);
  return {
    feature: (index) => shorten(features?.[index]?.name ?? `feature ${index}`, MAX_NAME),
    category: (feature, index) => shorten(features?.[feature]?.values?.[index] ?? String(index), MAX_NAME),
    numCategories: (feature) => features?.[feature] && numCategoriesOf(features[feature]),
    label: (index) => shorten(className(classes?.[index] ?? String(index)), MAX_NAME),
  };
}

export const simpleClassName = (value: unknown): string => classNameOf(value).split(/[.$]/).findLast(Boolean) ?? "";
