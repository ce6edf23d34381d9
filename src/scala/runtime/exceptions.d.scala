package java.lang

/** A failure that a program may want to catch. */
@inheritsConstructors class Exception extends Throwable
/** A serious failure that a program should not catch. */
@inheritsConstructors class Error extends Throwable
/** A failure that no signature announces. */
@inheritsConstructors class RuntimeException extends Exception
/** An impossible calculation, such as a whole number divided by zero. */
@inheritsConstructors class ArithmeticException extends RuntimeException
/** A cast to a class that the value does not have. */
@inheritsConstructors class ClassCastException extends RuntimeException
/** An argument that the method does not accept. */
@inheritsConstructors class IllegalArgumentException extends RuntimeException
/** A call at the wrong time. */
@inheritsConstructors class IllegalStateException extends RuntimeException
/** An index outside a sequence. */
@inheritsConstructors class IndexOutOfBoundsException extends RuntimeException
/** An index outside an array. */
@inheritsConstructors class ArrayIndexOutOfBoundsException extends IndexOutOfBoundsException
/** An index outside a string. */
@inheritsConstructors class StringIndexOutOfBoundsException extends IndexOutOfBoundsException
/** An array of negative length. */
@inheritsConstructors class NegativeArraySizeException extends RuntimeException
/** A use of null as an object. */
@inheritsConstructors class NullPointerException extends RuntimeException
/** Text that is not a number. */
@inheritsConstructors class NumberFormatException extends IllegalArgumentException
/** An operation that the value does not offer. */
@inheritsConstructors class UnsupportedOperationException extends RuntimeException
/** A wait that was cut short. */
@inheritsConstructors class InterruptedException extends Exception
/** A failed `assert`. */
@inheritsConstructors class AssertionError extends Error
/** The runtime is out of a resource. */
@inheritsConstructors class VirtualMachineError extends Error
/** Recursion that is too deep. */
@inheritsConstructors class StackOverflowError extends VirtualMachineError
/** A value too large for memory. */
@inheritsConstructors class OutOfMemoryError extends VirtualMachineError
