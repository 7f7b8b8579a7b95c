<asnx:module xmlns:asnx="urn:ietf:params:xml:ns:asnx" name="M">
  <import schemaLocation="m.xml"/>
  <import name="Former" schemaLocation="m.xml"/> <!-- WARNING asn1/stale-import "import" "is named M, not Former" -->
</asnx:module>
