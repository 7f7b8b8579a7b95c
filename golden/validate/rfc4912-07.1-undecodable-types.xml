<asnx:module xmlns:asnx="urn:ietf:params:xml:ns:asnx" name="M">
  <namedType name="Loop"><type><sequence><optional><group name="again" type="Loop"/></optional></sequence></type></namedType> <!-- WARNING instruction/recursive-group "again" "a component of its own type" -->
  <namedType name="Inner"><type><union><member name="n" type="asnx:INTEGER"/></union></type></namedType>
  <namedType name="Outer"><type><union><member name="inner" type="Inner"/><member name="flag" type="asnx:BOOLEAN"/></union></type></namedType> <!-- WARNING instruction/type "inner" "cannot be an alternative of a UNION" -->
  <namedValue name="loop" type="Loop"><literalValue/></namedValue> <!-- ERROR rxer/content "literalValue" "a value that can be decoded" -->
  <namedValue name="flag" type="Outer" literalValue="1"/>
  <namedValue name="inner" type="Outer"><literalValue xmlns:asnx="urn:ietf:params:xml:ns:asnx" asnx:member="inner">1</literalValue></namedValue> <!-- ERROR rxer/character-data "literalValue" "no alternative of the UNION fits" -->
</asnx:module>
