M DEFINITIONS ::= BEGIN END <!-- ERROR rxer/malformed-xml "M" "this looks like ASN.1" -->
