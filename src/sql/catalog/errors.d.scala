package org.apache.spark.sql.catalyst.analysis

import org.apache.spark.sql.AnalysisException

/** A database that does not exist. */
@inheritsConstructors class NoSuchDatabaseException extends AnalysisException
/** A database to switch to that does not exist. */
@inheritsConstructors class NoSuchNamespaceException extends AnalysisException
/** A table or a view to drop that does not exist. */
@inheritsConstructors class NoSuchTableException extends AnalysisException
/** A database whose name is taken. */
@inheritsConstructors class NamespaceAlreadyExistsException extends AnalysisException
/** A table whose name is taken. */
@inheritsConstructors class TableAlreadyExistsException extends AnalysisException
/** A temporary view whose name is taken. */
@inheritsConstructors class TempTableAlreadyExistsException extends AnalysisException
