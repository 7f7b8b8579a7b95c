<modules xmlns:asnx="urn:ietf:params:xml:ns:asnx" tagDefault="explicit"> <!-- ERROR asnx/structure "tagDefault" "cannot have the attribute tagDefault" -->
  <asnx:module name="M"><namedType name="T" type="asnx:NULL"/></asnx:module>
</modules>
