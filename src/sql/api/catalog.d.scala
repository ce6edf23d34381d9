package org.apache.spark.sql.catalog

import org.apache.spark.sql.Dataset

/** The session's databases, tables and views. */
class Catalog {
  /** The database in which plain names are looked up. */
  def currentDatabase: String
  /** Changes the current database. */
  def setCurrentDatabase(dbName: String): Unit
  /** The name of the one catalog. */
  def currentCatalog(): String
  /** All the databases. */
  def listDatabases(): Dataset[Database]
  /** The current database's tables, and the temporary views. */
  def listTables(): Dataset[Table]
  /** A database's tables, and the temporary views. */
  def listTables(dbName: String): Dataset[Table]
  /** The columns of a table or a view. */
  def listColumns(tableName: String): Dataset[Column]
  /** The columns of a table in this database. */
  def listColumns(dbName: String, tableName: String): Dataset[Column]
  /** The database of this name. */
  def getDatabase(dbName: String): Database
  /** The table or view of this name. */
  def getTable(tableName: String): Table
  /** The table or view of this name in this database. */
  def getTable(dbName: String, tableName: String): Table
  /** Whether there is such a database. */
  def databaseExists(dbName: String): Boolean
  /** Whether there is such a table or view. */
  def tableExists(tableName: String): Boolean
  /** Whether this database has such a table or view. */
  def tableExists(dbName: String, tableName: String): Boolean
  /** Whether SQL has such a function. */
  def functionExists(functionName: String): Boolean
  /** Removes a temporary view, and tells whether there was one. */
  def dropTempView(viewName: String): Boolean
  /** Removes a global view, and tells whether there was one. */
  def dropGlobalTempView(viewName: String): Boolean
  /** Keeps a table's rows in memory. */
  def cacheTable(tableName: String): Unit
  /** Lets go of a table's rows. */
  def uncacheTable(tableName: String): Unit
  /** Whether a table's rows are kept in memory. */
  def isCached(tableName: String): Boolean
  /** Lets go of the rows of every table and view. */
  def clearCache(): Unit
  /** Reads a cached table's files anew. */
  def refreshTable(tableName: String): Unit
  /** All the functions. */
  @unsupported def listFunctions(): Dataset[Any]
  /** Makes a table of existing files. */
  @unsupported("Use spark.sql with CREATE TABLE name USING format LOCATION 'path'.") def createTable(tableName: String, path: String): Dataset[org.apache.spark.sql.Row]
}

/** A database of the catalog. */
class Database {
  /** Its name. */
  val name: String
  /** The catalog's name. */
  val catalog: String
  /** Its comment. */
  val description: String
  /** The folder of its tables. */
  val locationUri: String
}

/** A table or a view of the catalog. */
class Table {
  /** Its name. */
  val name: String
  /** The catalog's name, or null for a temporary view. */
  val catalog: String
  /** The parts of its database's name. */
  val namespace: Array[String]
  /** Its comment, or null. */
  val description: String
  /** MANAGED, EXTERNAL, VIEW or TEMPORARY. */
  val tableType: String
  /** Whether it is a temporary view. */
  val isTemporary: Boolean
  /** Its database, or null. */
  def database: String
}

/** A column of a table of the catalog. */
class Column {
  /** Its name. */
  val name: String
  /** Its comment, or null. */
  val description: String
  /** The name of its type. */
  val dataType: String
  /** Whether it may hold null. */
  val nullable: Boolean
  /** Whether the table is partitioned by it. */
  val isPartition: Boolean
  /** Whether the table is bucketed by it. */
  val isBucket: Boolean
}
