<asnx:module xmlns:asnx="urn:ietf:params:xml:ns:asnx" name="M">
  <namedType name="Pair"><type><sequence><element name="a" identifier="number" type="asnx:INTEGER"/><optional><attribute name="a" identifier="flag" type="asnx:BOOLEAN"/></optional></sequence></type></namedType>
  <namedType name="Open"><type><fromClass class="asnx:TYPE-IDENTIFIER" fieldName="Type"/></type></namedType>
  <namedValue name="one" type="asnx:INTEGER" literalValue="1"/>
  <namedValue name="short" type="asnx:INTEGER" value="one"/>
  <namedValue name="long" type="asnx:INTEGER"><value ref="one"><annotation/></value></namedValue>
  <namedValue name="lost" type="asnx:INTEGER" value="ones"/> <!-- ERROR asn1/undefined "ones" "did you mean one" -->
  <namedValue name="both" type="asnx:INTEGER" literalValue="1" value="one"/> <!-- ERROR asnx/structure "value" "cannot have the attribute value" -->
  <namedValue name="pair" type="Pair"><value><element name="a" value="one"/><attribute name="a" literalValue="true"/></value></namedValue>
  <namedValue name="swapped" type="Pair"><value><element name="a" value="one"/><attribute name="a" literalValue="2"/></value></namedValue> <!-- ERROR rxer/character-data "2" "a BOOLEAN is" -->
  <namedValue name="identified" type="Pair"><value><element name="number" value="one"/></value></namedValue> <!-- ERROR asn1/undefined "number" "no component number" -->
  <namedValue name="nameless" type="Pair"><value><element value="one"/></value></namedValue> <!-- ERROR asnx/structure "element" "needs the attribute name" -->
  <namedValue name="valueless" type="Pair"><value><element name="a"/></value></namedValue> <!-- ERROR asnx/structure "element" "needs a literalValue" -->
  <namedValue name="open" type="Open"><value><openTypeValue type="asnx:INTEGER" value="one"/></value></namedValue>
  <namedValue name="untyped" type="Open"><value><openTypeValue value="one"/></value></namedValue> <!-- ERROR asnx/structure "openTypeValue" "needs a type" -->
  <namedValue name="itself" type="asnx:INTEGER" value="itself"/> <!-- ERROR asn1/cycle "itself" "in terms of itself" -->
</asnx:module>
