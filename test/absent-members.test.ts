/** A member that Spark, Scala or Java has and Kindling lacks is refused by name, and a misspelt one is not. */
import { expect, test } from "vitest";
import { kindling } from "./support/kindling.ts";

const CASES = {
  "spark.range(3).javaRDD": "org.apache.spark.sql.Dataset.javaRDD is not supported",
  "spark.readStream": "org.apache.spark.sql.SparkSession.readStream is not supported",
  "new java.io.FileNotFoundException().fillInStackTrace": "java.lang.Throwable.fillInStackTrace is not supported",
  "Math.IEEEremainder(3, 2)": "java.lang.Math.IEEEremainder is not supported",
  "new Thread()": "java.lang.Thread is not supported",
  "scala.concurrent.ExecutionContext.Implicits": "scala.concurrent.ExecutionContext is not supported",
  "val a = { case class A(n: Int); A.unapply(A(1)) }": "unapply by name is not supported",
  "org.apache.spark.util.Utils.createTempDir()": "org.apache.spark.util.Utils is private to Spark",
  "spark.range(3).queryExecutoin": "has no member queryExecutoin",
};

test("real members are refused by name", async () => {
  const files = { "a.scala": Object.keys(CASES).join("\n") };
  const { stderr } = await kindling(["run", "a.scala"], { files });
  expect(stderr.match(/error: .*/g)).toEqual(Object.values(CASES).map((text) => expect.stringContaining(text)));
});
