// With type information, each case is parsed as if it were the content of this file.
