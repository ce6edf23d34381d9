/** The summaries of a random forest, under the class names that Spark prints. */
import { BinaryClassificationSummary, ClassificationSummary } from "./summary.ts";

export class RandomForestClassificationSummaryImpl extends ClassificationSummary {}
export class RandomForestClassificationTrainingSummaryImpl extends ClassificationSummary {}
export class BinaryRandomForestClassificationSummaryImpl extends BinaryClassificationSummary {}
export class BinaryRandomForestClassificationTrainingSummaryImpl extends BinaryClassificationSummary {}
