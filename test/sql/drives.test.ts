/** A missing path that starts with a drive fails with Spark's class of exception, and still says what to do. */
import { expect, test } from "vitest";
import { kindling } from "../support/kindling.ts";

const CASES = {
  'spark.read.csv("C:/data/absent.csv")': "org.apache.hadoop.fs.UnsupportedFileSystemException",
  'sc.textFile("d:/absent.txt").count': "org.apache.hadoop.fs.UnsupportedFileSystemException",
  'org.apache.spark.ml.PipelineModel.load("C:/absent")': "org.apache.hadoop.fs.UnsupportedFileSystemException",
  'spark.read.csv("C:\\\\data\\\\absent.csv")': "java.lang.IllegalArgumentException",
  'spark.read.csv("/C:/data/absent.csv")': "org.apache.spark.sql.AnalysisException",
};

test.skipIf(process.platform === "win32")("a drive outside Windows", async () => {
  const { stderr } = await kindling(["run", "a.scala"], { files: { "a.scala": Object.keys(CASES).join("\n") } });
  expect(stderr.match(/^[\w.]+Exception(?=: (?:This system has no drive|No file or folder is at))/gm)).toEqual(
    Object.values(CASES),
  );
  expect(stderr.match(/name its folder with --data/g)).toHaveLength(5);
});
