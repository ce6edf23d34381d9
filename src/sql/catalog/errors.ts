/** The exceptions of the catalog. */
import { AnalysisException } from "../errors/exceptions.ts";

export class NoSuchDatabaseException extends AnalysisException {}
export class NoSuchNamespaceException extends AnalysisException {}
export class NoSuchTableException extends AnalysisException {}
export class NamespaceAlreadyExistsException extends AnalysisException {}
export class TableAlreadyExistsException extends AnalysisException {}
export class TempTableAlreadyExistsException extends AnalysisException {}
