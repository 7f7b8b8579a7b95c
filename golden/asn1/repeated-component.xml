<asnx:module xmlns:asnx="urn:ietf:params:xml:ns:asnx" name="Twice">
 <namedType name="T"><type><sequence>
  <element name="a" type="asnx:NULL"/><element name="b" identifier="a" type="asnx:NULL"/>
 </sequence></type></namedType>
 <namedValue name="v" type="T"><literalValue><a/><b/></literalValue></namedValue>
</asnx:module>
