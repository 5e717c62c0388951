$id: http://devicetree.org/schemas/chosen.yaml#
title: The /chosen node
description: >-
  This node describes no hardware. It carries what firmware and the boot loader want to tell the operating system.

properties:
  $nodename: { const: chosen }
  bootargs:
    description: The kernel's command line.
    $ref: /schemas/types.yaml#/definitions/string
  stdout-path:
    description: >-
      The console, as an alias or a path. After a colon a serial port may have its speed, parity, data bits and flow
      control, as in "serial0:115200n8".
    $ref: /schemas/types.yaml#/definitions/string
    pattern: '^[a-zA-Z0-9@/,+\-._]*(:[0-9]*[noe]?[78]?[r]?)?$'
  bootsource:
    description: The path of the device that the system was started from.
    $ref: /schemas/types.yaml#/definitions/string
  '#address-cells': true
  '#size-cells': true
  ranges: true
  kaslr-seed:
    description: Random bits from which the kernel picks its own address.
    $ref: /schemas/types.yaml#/definitions/uint64
  rng-seed:
    description: Random bytes for the kernel's pool of entropy.
    $ref: /schemas/types.yaml#/definitions/uint8-array
  smbios3-entrypoint:
    description: Where the entry point of the SMBIOS 3 tables is.
    $ref: /schemas/types.yaml#/definitions/address
    maxItems: 1
  linux,initrd-start:
    description: The physical address at which the initial RAM disk begins.
    $ref: /schemas/types.yaml#/definitions/address
    maxItems: 1
  linux,initrd-end:
    description: The first physical address after the initial RAM disk.
    $ref: /schemas/types.yaml#/definitions/address
    maxItems: 1
  linux,pci-probe-only:
    description: With 1, Linux leaves the PCI buses as firmware has set them up.
    $ref: /schemas/types.yaml#/definitions/uint32
    enum: [0, 1]
  linux,booted-from-kexec:
    description: Another kernel started this one.
    type: boolean
  linux,usable-memory-range:
    description: The only memory that a crash kernel may use.
    $ref: /schemas/types.yaml#/definitions/address
    maxItems: 1
  linux,elfcorehdr:
    description: Where a crash kernel finds the ELF header of the dump.
    $ref: /schemas/types.yaml#/definitions/address
    maxItems: 1
  linux,dmcryptkeys:
    description: Where a crash kernel finds the keys of the encrypted volume that takes the dump.
    $ref: /schemas/types.yaml#/definitions/address
    maxItems: 1
  linux,ima-kexec-buffer:
    description: Where the previous kernel left its list of integrity measurements.
    $ref: /schemas/types.yaml#/definitions/address
    maxItems: 1
  linux,kho-fdt:
    description: Where the previous kernel left the tree that describes a kexec handover.
    $ref: /schemas/types.yaml#/definitions/address
    maxItems: 1
  linux,kho-scratch:
    description: Where the previous kernel left the scratch areas of a kexec handover.
    $ref: /schemas/types.yaml#/definitions/address
    maxItems: 1
  linux,uefi-system-table:
    description: The physical address of UEFI's system table.
    $ref: /schemas/types.yaml#/definitions/uint64
  linux,uefi-mmap-start:
    description: The physical address of UEFI's memory map.
    $ref: /schemas/types.yaml#/definitions/uint64
  linux,uefi-mmap-size:
    description: The length of UEFI's memory map in bytes.
    $ref: /schemas/types.yaml#/definitions/uint32
  linux,uefi-mmap-desc-size:
    description: The length of one entry of UEFI's memory map in bytes.
    $ref: /schemas/types.yaml#/definitions/uint32
  linux,uefi-mmap-desc-ver:
    description: The version of the entries of UEFI's memory map.
    $ref: /schemas/types.yaml#/definitions/uint32
  u-boot,version:
    description: The release of U-Boot that started the kernel.
    $ref: /schemas/types.yaml#/definitions/string
    pattern: '^20[0-9]{2}\.[0-9]{2}.*$'
  u-boot,bootconf:
    description: The configuration of the FIT image that U-Boot chose.
    $ref: /schemas/types.yaml#/definitions/string

patternProperties:
  '^framebuffer':
    description: A frame buffer that firmware has left running.

additionalProperties: false
