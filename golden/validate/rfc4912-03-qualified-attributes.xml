<asnx:module xmlns:asnx="urn:ietf:params:xml:ns:asnx" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" name="M" xsi:schemaLocation="urn:a a.xsd">
  <namedType name="Located" type="asnx:NULL" xsi:noNamespaceSchemaLocation="a.xsd"/>
  <namedType name="Nil" type="asnx:NULL" xsi:nil="true"/> <!-- ERROR asnx/structure "xsi:nil" "cannot have the attribute xsi:nil" -->
  <namedType name="Unsure" type="asnx:NULL" asnx:literal="maybe"/> <!-- ERROR asnx/structure "maybe" "can only be false" -->
  <namedType name="Box"><type><sequence><element name="a" type="asnx:INTEGER"/></sequence></type></namedType>
  <namedValue name="one" type="asnx:INTEGER" literalValue="1"/>
  <namedValue name="notation" type="asnx:INTEGER"><value ref="one" asnx:literal="0"/></namedValue>
  <namedValue name="claimed" type="asnx:INTEGER"><value ref="one" asnx:literal="true"/></namedValue> <!-- ERROR asnx/structure "true" "is not a literal value" -->
  <namedValue name="outer" type="asnx:INTEGER"><literalValue xmlns:asnx="urn:ietf:params:xml:ns:asnx" asnx:literal="yes">1</literalValue></namedValue> <!-- WARNING asnx/structure "yes" "true or false" -->
  <namedValue name="inner" type="Box"><literalValue xmlns:asnx="urn:ietf:params:xml:ns:asnx"><a asnx:literal="no">1</a></literalValue></namedValue> <!-- WARNING asnx/structure "no" "true or false" -->
</asnx:module>
