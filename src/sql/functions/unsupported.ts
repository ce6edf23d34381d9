/** The scalar members of Spark's `functions` that are refused by name. */

export const UNSUPPORTED_FUNCTIONS: readonly string[] = `
  aes_decrypt aes_encrypt try_aes_decrypt bitmap_bit_position bitmap_bucket_number bitmap_count bucket convert_timezone
  current_user user days hours months years hll_sketch_estimate hll_union input_file_block_length input_file_block_start
  java_method reflect localtimestamp make_interval make_timestamp_ntz to_timestamp_ntz parse_url
  sentences session_window window_time to_binary try_to_binary to_char to_varchar to_number
  try_to_number unwrap_udt xpath xpath_boolean xpath_double xpath_float xpath_int xpath_long xpath_number xpath_short
  xpath_string monotonicallyIncreasingId`
  .trim()
  .split(/\s+/);
