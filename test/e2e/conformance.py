"""Jupyter's own test suite for kernels, with every optional part filled in. notebooks.test.ts runs it."""

import unittest

import jupyter_kernel_test


class KindlingTests(jupyter_kernel_test.KernelTests):
    kernel_name = "kindling"
    language_name = "scala"
    file_extension = ".scala"

    code_hello_world = 'println("hello, world")'
    code_stderr = 'System.err.println("oops")'
    code_generate_error = 'throw new IllegalStateException("no")'
    code_execute_result = [
        {"code": "val sum = 1 + 2", "result": "sum: Int = 3"},
        {"code": 'val word = "a" * 3', "result": "word: String = aaa"},
    ]
    code_display_data = [{"code": 'displayHTML("<b>bold</b>")', "mime": "text/html"}]
    code_page_something = ":doc spark.read"
    code_clear_output = ":clear"

    completion_samples = [{"text": "List(1).zipWithI", "matches": {"zipWithIndex"}}]
    code_inspect_sample = "spark"
    complete_code_samples = ["1", "def f(x: Int) = x", ":help"]
    incomplete_code_samples = ["List(1,", "def f(x: Int) = {", '"""open']
    invalid_code_samples = ["f(1))"]

    code_history_pattern = "val s?m*"
    supported_history_operations = ("tail", "range", "search")


class WelcomeTests(jupyter_kernel_test.IopubWelcomeTests):
    kernel_name = "kindling"
    support_iopub_welcome = True


if __name__ == "__main__":
    unittest.main(verbosity=2)
