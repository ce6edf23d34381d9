package com.fasterxml.jackson.core {
  /** Text that is not JSON. */
  @inheritsConstructors class JsonParseException extends java.io.IOException
}

package com.fasterxml.jackson.core.io {
  /** JSON that stops too soon. */
  @inheritsConstructors class JsonEOFException extends com.fasterxml.jackson.core.JsonParseException
}
