<asnx:module xmlns:asnx="urn:ietf:params:xml:ns:asnx" name="M">
  <namedType name="Pair"><type><sequence><optional><element name="a" type="asnx:INTEGER"/></optional></sequence></type></namedType>
  <namedType name="Row"><type><sequenceOf><element name="a" type="asnx:INTEGER"/></sequenceOf></type></namedType>
  <namedValueSet name="Rootless" type="asnx:INTEGER"><valueSet><extension/></valueSet></namedValueSet> <!-- ERROR asnx/structure "extension" "needs an element of a set" -->
  <namedType name="Growing"><type><constrained type="asnx:INTEGER"><literalValue>1</literalValue><extension><literalValue>2</literalValue></extension></constrained></type></namedType>
  <namedType name="Listed"><type><constrained type="asnx:INTEGER"><literalValue>1</literalValue><literalValue>2</literalValue></constrained></type></namedType> <!-- ERROR asnx/structure "literalValue" "cannot stand here" -->
  <namedType name="Objects"><type><constrained type="asnx:INTEGER"><object ref="o"/></constrained></type></namedType> <!-- ERROR asnx/structure "object" "but has <object> here" -->
  <namedType name="Union"><type><constrained type="asnx:INTEGER"><union><literalValue>1</literalValue><literalValue>2</literalValue></union></constrained></type></namedType>
  <namedType name="Lone"><type><constrained type="asnx:INTEGER"><union><literalValue>1</literalValue></union></constrained></type></namedType> <!-- ERROR asnx/structure "union" "at least two" -->
  <namedType name="Both"><type><constrained type="asnx:INTEGER"><intersection><includes type="Union"/><all><except><literalValue>1</literalValue></except></all></intersection></constrained></type></namedType>
  <namedType name="Unexcepted"><type><constrained type="asnx:INTEGER"><all><literalValue>1</literalValue></all></constrained></type></namedType> <!-- ERROR asnx/structure "all" "needs an <except>" -->
  <namedType name="Hollow"><type><constrained type="asnx:INTEGER"><all><except/></all></constrained></type></namedType> <!-- ERROR asnx/structure "all" "needs an <except>" -->
  <namedType name="Closed"><type><constrained type="asnx:INTEGER"><range><minInclusive literalValue="1"/><maxInclusive><literalValue>3</literalValue></maxInclusive></range></constrained></type></namedType>
  <namedType name="Open"><type><constrained type="asnx:INTEGER"><range><minExclusive literalValue="1"/><maxExclusive/></range></constrained></type></namedType>
  <namedType name="Ends"><type><constrained type="asnx:INTEGER"><range><minInclusive/><minExclusive/></range></constrained></type></namedType> <!-- ERROR asnx/structure "minExclusive" "<minExclusive> cannot stand here" -->
  <namedType name="Reversed"><type><constrained type="asnx:INTEGER"><range><maxInclusive/><minInclusive/></range></constrained></type></namedType> <!-- ERROR asnx/structure "minInclusive" "<minInclusive> cannot stand here" -->
  <namedType name="Strings"><type><constrained type="asnx:UTF8String"><intersection><size><range/></size><from><literalValue>ab</literalValue></from><pattern literalValue="a+"/></intersection></constrained></type></namedType>
  <namedType name="Sizeless"><type><constrained type="asnx:UTF8String"><size/></constrained></type></namedType> <!-- ERROR asnx/structure "size" "needs an element of a set" -->
  <namedType name="Patternless"><type><constrained type="asnx:UTF8String"><pattern/></constrained></type></namedType> <!-- ERROR asnx/structure "pattern" "needs a literalValue" -->
  <namedType name="Typeless"><type><constrained type="asnx:INTEGER"><includes/></constrained></type></namedType> <!-- ERROR asnx/structure "includes" "needs a type" -->
  <namedType name="Narrow"><type><constrained><type><fromClass class="asnx:TYPE-IDENTIFIER" fieldName="Type"/></type><typeConstraint type="asnx:INTEGER"/></constrained></type></namedType>
  <namedType name="Each"><type><constrained type="Row"><withComponent><literalValue>1</literalValue></withComponent></constrained></type></namedType>
  <namedType name="Inner"><type><constrained type="Pair"><withComponents partial="true"><element name="a" use="present"><literalValue>1</literalValue></element></withComponents></constrained></type></namedType>
  <namedType name="Unlisted"><type><constrained type="Pair"><withComponents/></constrained></type></namedType> <!-- ERROR asnx/structure "withComponents" "at least one <element>" -->
  <namedType name="Misused"><type><constrained type="Pair"><withComponents><element name="a" use="required"/></withComponents></constrained></type></namedType> <!-- ERROR asnx/structure "required" "one of: present, absent, optional" -->
  <namedType name="Attribute"><type><constrained type="Pair"><withComponents><attribute name="a"/></withComponents></constrained></type></namedType> <!-- ERROR asn1/undefined "a" "no component a" -->
  <namedValue name="low" type="Closed" literalValue="1"/>
  <namedValue name="high" type="Closed" literalValue="4"/> <!-- WARNING asn1/constraint-violated "4" "outside the constraint" -->
  <namedValue name="edge" type="Open" literalValue="1"/> <!-- WARNING asn1/constraint-violated "1" "outside the constraint" -->
  <namedValue name="second" type="Both" literalValue="2"/>
  <namedValue name="first" type="Both" literalValue="1"/> <!-- WARNING asn1/constraint-violated "1" "outside the constraint" -->
</asnx:module>
