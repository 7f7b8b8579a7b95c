<!-- ASN.1 cannot import from a module whose name is not known -->
<asnx:module xmlns:asnx="urn:ietf:params:xml:ns:asnx" xmlns:far="urn:example:far" name="Near">
 <import namespace="urn:example:far"/>
 <namedType name="Echo" type="far:Sound"/>
</asnx:module>
