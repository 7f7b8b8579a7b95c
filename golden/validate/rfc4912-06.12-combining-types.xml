<asnx:module xmlns:asnx="urn:ietf:params:xml:ns:asnx" name="M">
  <namedType name="Whole">
    <type>
      <sequence insertions="hollow">
        <element name="a" type="asnx:NULL"/>
        <optional><attribute name="b" type="asnx:INTEGER"/><default literalValue="1"/></optional>
        <extension>
          <exception type="asnx:INTEGER" literalValue="1"/>
          <extensionGroup version="2"><element name="c" type="asnx:NULL"/></extensionGroup>
          <optional><component name="d" type="asnx:NULL"/></optional>
          <extensionGroup version="3"><element name="e" type="asnx:NULL"/></extensionGroup>
        </extension>
        <componentsOf><type><sequence><element name="f" type="asnx:NULL"/></sequence></type></componentsOf>
      </sequence>
    </type>
  </namedType>
  <namedType name="Empty"><type><set/></type></namedType>
  <namedType name="Insertions"><type><sequence insertions="some"/></type></namedType> <!-- ERROR asnx/structure "some" "one of: none, hollow, singular, uniform, multiform" -->
  <namedType name="Blank"><type><sequence><optional/></sequence></type></namedType> <!-- ERROR asnx/structure "optional" "needs an <element>" -->
  <namedType name="Valueless"><type><sequence><optional><element name="a" type="asnx:NULL"/><default/></optional></sequence></type></namedType> <!-- ERROR asnx/structure "default" "needs a literalValue" -->
  <namedType name="Wrong"><type><sequence><optional><element name="a" type="asnx:BOOLEAN"/><default literalValue="2"/></optional></sequence></type></namedType> <!-- ERROR rxer/character-data "2" "a BOOLEAN is" -->
  <namedType name="EmptyGroup"><type><sequence><extension><extensionGroup/></extension></sequence></type></namedType> <!-- ERROR asnx/structure "extensionGroup" "at least one <element>" -->
  <namedType name="Zeroth"><type><set><extension><extensionGroup version="0"><element name="a" type="asnx:NULL"/></extensionGroup></extension></set></type></namedType> <!-- ERROR asnx/structure "0" "at least 2" -->
  <namedType name="First"><type><set><extension><extensionGroup version="1"><element name="a" type="asnx:NULL"/></extensionGroup></extension></set></type></namedType> <!-- ERROR asnx/structure "1" "at least 2" -->
  <namedType name="Again"><type><sequence><extension/><extension/></sequence></type></namedType> <!-- ERROR asnx/structure "extension" "<extension> cannot stand here" -->
  <namedType name="Either"><type><choice><element name="a" type="asnx:NULL"/><extension><element name="b" type="asnx:NULL"/></extension></choice></type></namedType>
  <namedType name="Neither"><type><choice/></type></namedType> <!-- ERROR asnx/structure "choice" "at least one <element>" -->
  <namedType name="After"><type><choice><element name="a" type="asnx:NULL"/><extension/><element name="b" type="asnx:NULL"/></choice></type></namedType> <!-- ERROR asnx/structure "element" "<element> cannot stand here" -->
  <namedType name="Optional"><type><choice><optional/></choice></type></namedType> <!-- ERROR asnx/structure "optional" "but has <optional> here" -->
  <namedType name="Ranked"><type><choice precedence="a"><element name="a" type="asnx:NULL"/></choice></type></namedType> <!-- ERROR asnx/structure "precedence" "cannot have the attribute precedence" -->
  <namedType name="Union"><type><union precedence="B a"><member name="a" type="asnx:INTEGER"/><member name="B" type="asnx:BOOLEAN"/></union></type></namedType>
  <namedType name="Memberless"><type><union><element name="a" type="asnx:INTEGER"/></union></type></namedType> <!-- ERROR asnx/structure "element" "at least one <member>" -->
  <namedType name="Inserting"><type><union insertions="none"><member name="a" type="asnx:INTEGER"/></union></type></namedType> <!-- ERROR asnx/structure "insertions" "cannot have the attribute insertions" -->
  <namedType name="Outranked"><type><union precedence="b"><member name="a" type="asnx:INTEGER"/></union></type></namedType> <!-- ERROR instruction/unknown-name "b" "no alternative b" -->
  <namedType name="Row"><type><sequenceOf minSize="1" maxSize="2"><element name="item" identifier="" type="asnx:INTEGER"><annotation>A cell.</annotation></element></sequenceOf></type></namedType>
  <namedType name="Bag"><type><setOf maxSize="1"><component name="item" identifier="" type="asnx:INTEGER"/></setOf></type></namedType>
  <namedType name="List"><type><list minSize="2"><item name="n" type="asnx:INTEGER"/></list></type></namedType>
  <namedType name="Itemless"><type><sequenceOf/></type></namedType> <!-- ERROR asnx/structure "sequenceOf" "needs an <element>" -->
  <namedType name="Attributes"><type><setOf><attribute name="a" type="asnx:INTEGER"/></setOf></type></namedType> <!-- ERROR asnx/structure "attribute" "but has <attribute> here" -->
  <namedType name="Elements"><type><list><element name="a" type="asnx:INTEGER"/></list></type></namedType> <!-- ERROR asnx/structure "element" "needs an <item>" -->
  <namedType name="Negative"><type><setOf minSize="-1"><element name="a" type="asnx:INTEGER"/></setOf></type></namedType> <!-- ERROR asnx/structure "-1" "that is not negative" -->
  <namedType name="Renamed"><type><sequenceOf><element name="a" identifier="" type="asnx:INTEGER"/></sequenceOf></type></namedType> <!-- ERROR asnx/structure "identifier" "not an ASN.1 name" -->
  <namedType name="Grouped"><type><sequenceOf><group name="item" identifier="" type="Either"/></sequenceOf></type></namedType> <!-- ERROR asnx/structure "identifier" "not an ASN.1 name" -->
  <namedType name="Unnamed"><type><sequence><element name="item" identifier="" type="asnx:INTEGER"/></sequence></type></namedType> <!-- ERROR asnx/structure "identifier" "not an ASN.1 name" -->
  <namedValue name="none" type="Bag" literalValue=""/>
  <namedValue name="two" type="Bag"><literalValue><item>1</item><item>2</item></literalValue></namedValue> <!-- WARNING asn1/constraint-violated "literalValue" "outside the constraint" -->
  <namedValue name="many" type="List" literalValue="1 2 3"/>
  <namedValue name="few" type="List" literalValue="1"/> <!-- WARNING asn1/constraint-violated "1" "outside the constraint" -->
</asnx:module>
