$id: http://devicetree.org/schemas/types.yaml#
title: The types of values
description: >-
  A compiled devicetree holds only bytes, so a binding says how to read each property. A flag has no value. A
  string-array has one or more strings that all differ, and a non-unique-string-array may repeat one. The types from
  uint8 to uint64 and from int8 to int64 are one number of that width; with -array they are a list, and with -matrix a
  list of entries that each have several. A phandle refers to one node, and each entry of a phandle-array is such a
  reference with its arguments. An address has the cells that its bus gives to an address and a size.
