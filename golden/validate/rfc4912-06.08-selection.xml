<asnx:module xmlns:asnx="urn:ietf:params:xml:ns:asnx" name="M">
  <namedType name="Either"><type><choice><element name="a" identifier="word" type="asnx:UTF8String"/><attribute name="a" identifier="flag" type="asnx:BOOLEAN"/><group name="g"><type><sequence><element name="b" type="asnx:NULL"/></sequence></type></group></choice></type></namedType>
  <namedType name="Union"><type><union><member name="m" type="asnx:INTEGER"/></union></type></namedType>
  <namedValue name="word" literalValue="x"><type><selection element="a" type="Either"/></type></namedValue>
  <namedValue name="flag" literalValue="x"><type><selection attribute="a" type="Either"/></type></namedValue> <!-- ERROR rxer/character-data "x" "a BOOLEAN is" -->
  <namedType name="Component"><type><selection component="a" type="Either"/></type></namedType>
  <namedType name="Group"><type><selection group="g" type="Either"/></type></namedType>
  <namedType name="Member"><type><selection member="m" type="Union"/></type></namedType>
  <namedType name="ByIdentifier"><type><selection element="word" type="Either"/></type></namedType> <!-- ERROR asn1/undefined "word" "no alternative word" -->
  <namedType name="NoAttribute"><type><selection attribute="g" type="Either"/></type></namedType> <!-- ERROR asn1/undefined "g" "no alternative g" -->
  <namedType name="Unsaid"><type><selection/></type></namedType> <!-- ERROR asnx/structure "selection" "needs an element, attribute, group or member" -->
  <namedType name="Item"><type><selection item="a"/></type></namedType> <!-- ERROR asnx/structure "selection" "needs an element, attribute, group or member" --> <!-- ERROR asnx/structure "item" "cannot have the attribute item" -->
  <namedType name="Two"><type><selection element="a" group="g" type="Either"/></type></namedType> <!-- ERROR asnx/structure "group" "cannot have the attribute group" -->
</asnx:module>
