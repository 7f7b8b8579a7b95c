<asnx:modules xmlns:asnx="urn:ietf:params:xml:ns:asnx"> <!-- ERROR asnx/structure "asnx:modules" "not an ASN.X module" -->
  <asnx:module name="M"/>
</asnx:modules>
