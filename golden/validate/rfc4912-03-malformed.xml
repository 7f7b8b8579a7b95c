<asnx:module xmlns:asnx="urn:ietf:params:xml:ns:asnx" name="M">
  <annotation>DEFINITIONS</annotation>
  <namedType name="T" type="asnx:NULL">
</asnx:module> <!-- ERROR rxer/malformed-xml "asnx:module" "cannot close <namedType>" -->
