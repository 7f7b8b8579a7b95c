<asnx:module xmlns:asnx="urn:ietf:params:xml:ns:asnx" xmlns:m="urn:m" name="M" targetNamespace="urn:m">
  <namedType name="Pair"><type><sequence><element name="a" type="asnx:INTEGER"/><optional><element name="b" type="asnx:Markup"/></optional><extension/></sequence></type></namedType>
  <namedType name="Versioned"><type><sequence><attribute name="v" versionIndicator="true"><type><constrained type="asnx:INTEGER"><literalValue>1</literalValue><extension/></constrained></type></attribute></sequence></type></namedType>
  <namedValue name="one" type="asnx:INTEGER" literalValue=" 1 "/>
  <namedValue name="word" type="asnx:INTEGER" literalValue="one"/> <!-- ERROR rxer/character-data "one" "an INTEGER is" -->
  <namedValue name="spaced" type="asnx:NULL" literalValue=" "/> <!-- ERROR rxer/character-data " " "a NULL is empty" -->
  <namedValue name="arc" type="asnx:OBJECT-IDENTIFIER" literalValue="1.40"/> <!-- WARNING asn1/bad-value "1.40" "the second arc" -->
  <namedValue name="root" type="asnx:OBJECT-IDENTIFIER" literalValue="3.1"/> <!-- ERROR rxer/character-data "3.1" "the first arc" -->
  <namedValue name="letter" type="asnx:NumericString" literalValue="a"/> <!-- WARNING asn1/bad-value "a" "has no character" -->
  <namedValue name="name" type="asnx:QName" literalValue="m:a"/>
  <namedValue name="pair" type="m:Pair"><literalValue><a>1</a></literalValue></namedValue>
  <namedValue name="half" type="m:Pair"><literalValue/></namedValue> <!-- ERROR rxer/content "literalValue" "lacks <a>" -->
  <namedValue name="newer" type="m:Pair"><literalValue><a>1</a><c/></literalValue></namedValue> <!-- ERROR rxer/content "c" "not known to the type" -->
  <namedValue name="versioned" type="m:Versioned"><literalValue v="2"/></namedValue> <!-- WARNING asn1/constraint-violated "v" "2 is outside the constraint" -->
  <namedValue name="said" type="m:Pair"><literalValue xmlns:asnx="urn:ietf:params:xml:ns:asnx" asnx:literal="true"><a asnx:literal="1">1</a><b asnx:literal="true"/></literalValue></namedValue>
  <namedValue name="mixed" type="m:Pair"><literalValue xmlns:asnx="urn:ietf:params:xml:ns:asnx" xmlns:m="urn:m"><a asnx:literal="false" ref="m:one"/></literalValue></namedValue>
  <namedValue name="digit" type="m:Pair"><literalValue xmlns:asnx="urn:ietf:params:xml:ns:asnx" xmlns:m="urn:m"><a asnx:literal=" 0 " ref="m:one"/></literalValue></namedValue>
  <namedValue name="leaky" type="m:Pair"><literalValue xmlns:asnx="urn:ietf:params:xml:ns:asnx"><a asnx:literal="false" ref="m:one"/></literalValue></namedValue> <!-- WARNING asnx/structure "m:one" "must declare the prefix m itself" -->
  <namedValue name="faulty" type="m:Pair"><literalValue xmlns:asnx="urn:ietf:params:xml:ns:asnx"><a asnx:literal="false" ref="q:one"/></literalValue></namedValue> <!-- ERROR asnx/structure "q:one" "the prefix q is not declared" -->
  <namedValue name="whole" type="asnx:INTEGER"><literalValue xmlns:asnx="urn:ietf:params:xml:ns:asnx" xmlns:m="urn:m" asnx:literal="false" ref="m:one"/></namedValue>
  <namedValue name="wholeDigit" type="asnx:INTEGER"><literalValue xmlns:asnx="urn:ietf:params:xml:ns:asnx" xmlns:m="urn:m" asnx:literal="0" ref="m:one"/></namedValue>
  <namedValue name="ticket" type="asnx:EXTERNAL"><literalValue><identification><syntax>1.2</syntax></identification><data-value/></literalValue></namedValue>
  <namedValue name="transfer" type="asnx:EXTERNAL"><literalValue><direct-reference>1.2</direct-reference></literalValue></namedValue> <!-- ERROR rxer/content "direct-reference" "where <identification> must" -->
  <namedType name="Texts"><type><sequence><optional><attribute name="ticket" type="asnx:EXTERNAL"/></optional><optional><attribute name="pair" type="m:Pair"/></optional></sequence></type></namedType> <!-- WARNING instruction/type "ticket" "ticket cannot be an attribute" --> <!-- WARNING instruction/type "pair" "pair cannot be an attribute" -->
  <namedValue name="flatTicket" type="m:Texts"><literalValue ticket="1"/></namedValue> <!-- ERROR rxer/character-data "ticket" "not written as character data" -->
  <namedValue name="flatPair" type="m:Texts"><literalValue pair="1"/></namedValue> <!-- ERROR rxer/character-data "pair" "not written as character data" -->
</asnx:module>
