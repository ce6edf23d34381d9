"""Writes the TPC-H tables and queries into the current folder, and prints DuckDB's time and answer for each query."""
import json
import subprocess
import sys
import time
from decimal import Decimal
from pathlib import Path

import duckdb
import duckdb_extension_tpch

subprocess.run([Path(sys.executable).parent / "tpchgen-cli", "parquet", "-s", sys.argv[1], "--output-dir=."], check=True)
database = duckdb.connect()
database.load_extension(str(next(Path(duckdb_extension_tpch.__file__).parent.rglob("*.duckdb_extension"))))
tables = sorted(path.stem for path in Path().glob("*.parquet"))
for table in tables:
    database.sql(f"CREATE VIEW {table} AS SELECT * FROM '{table}.parquet'")

queries = []
for (text,) in database.sql("SELECT query FROM tpch_queries() ORDER BY query_nr").fetchall():
    start = time.perf_counter()
    rows = database.sql(text).fetchall()
    seconds = time.perf_counter() - start
    total = sum(float(value) for row in rows for value in row if isinstance(value, (int, float, Decimal)))
    queries.append({"sql": " ".join(text.split()).rstrip(";"), "seconds": seconds, "rows": len(rows), "total": total})
print(json.dumps({"tables": tables, "queries": queries}))
