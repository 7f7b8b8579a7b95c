<asnx:module xmlns:asnx="urn:ietf:params:xml:ns:asnx" xmlns:p="urn:p" name="M">
  <namedValue name="oid" type="asnx:OBJECT-IDENTIFIER" literalValue="1.2"/>
  <namedObjectSet name="Known" class="asnx:TYPE-IDENTIFIER"><objectSet><extension/></objectSet></namedObjectSet>
  <namedType name="Bare"><type><constrained type="asnx:INTEGER"/></type></namedType> <!-- ERROR asnx/structure "constrained" "needs an element of a set" -->
  <namedType name="Excepted"><type><constrained type="asnx:INTEGER"><literalValue>1</literalValue><exception type="asnx:INTEGER" value="oid"/></constrained></type></namedType> <!-- WARNING asn1/bad-value "oid" "not an INTEGER needs its type" -->
  <namedValue name="code" type="asnx:INTEGER" literalValue="1"/>
  <namedType name="Coded"><type><constrained type="asnx:INTEGER"><literalValue>1</literalValue><exception type="asnx:INTEGER" value="code"/></constrained></type></namedType>
  <namedType name="Mistyped"><type><constrained type="asnx:INTEGER"><literalValue>1</literalValue><exception type="asnx:BOOLEAN" value="oid"/></constrained></type></namedType> <!-- ERROR asn1/bad-value "oid" "where one of BOOLEAN is needed" -->
  <namedType name="Misspelled"><type><constrained type="asnx:INTEGER"><literalValue>1</literalValue><exception type="asnx:INTEGER" literalValue="x"/></constrained></type></namedType> <!-- ERROR rxer/character-data "x" "an INTEGER is" -->
  <namedType name="Valueless"><type><constrained type="asnx:INTEGER"><literalValue>1</literalValue><exception type="asnx:INTEGER"/></constrained></type></namedType> <!-- ERROR asnx/structure "exception" "needs a literalValue" -->
  <namedType name="Custom">
    <type>
      <constrained type="asnx:INTEGER">
        <constrainedBy>
          <annotation>Even on weekdays.</annotation>
          <valueParameter type="asnx:INTEGER" literalValue="1"/>
          <valueSetParameter type="asnx:INTEGER"><valueSet><literalValue>1</literalValue></valueSet></valueSetParameter>
          <objectParameter class="asnx:TYPE-IDENTIFIER"><object><field name="id" value="oid"/><field name="Type" type="asnx:NULL"/></object></objectParameter>
          <objectSetParameter class="asnx:TYPE-IDENTIFIER" objectSet="Known"/>
          <typeParameter type="asnx:INTEGER"/>
          <classParameter class="asnx:TYPE-IDENTIFIER"/>
        </constrainedBy>
      </constrained>
    </type>
  </namedType>
  <namedType name="Ungiven"><type><constrained type="asnx:INTEGER"><constrainedBy><valueParameter type="asnx:INTEGER"/></constrainedBy></constrained></type></namedType> <!-- ERROR asnx/structure "valueParameter" "needs a literalValue" -->
  <namedType name="Overgiven"><type><constrained type="asnx:INTEGER"><constrainedBy><typeParameter type="asnx:INTEGER" literalValue="1"/></constrainedBy></constrained></type></namedType> <!-- ERROR asnx/structure "literalValue" "cannot have the attribute literalValue" -->
  <namedType name="Containing"><type><constrained type="asnx:OCTET-STRING"><contents><containing type="asnx:INTEGER"/></contents></constrained></type></namedType>
  <namedType name="Encoded"><type><constrained type="asnx:OCTET-STRING"><contents><encodedBy value="oid"/></contents></constrained></type></namedType>
  <namedType name="Contentless"><type><constrained type="asnx:OCTET-STRING"><contents/></constrained></type></namedType> <!-- ERROR asnx/structure "contents" "needs <containing> or <encodedBy>" -->
  <namedType name="Setless"><type><constrained type="asnx:INTEGER"><table/></constrained></type></namedType> <!-- ERROR asnx/structure "table" "needs an objectSet" -->
  <namedType name="Pathless"><type><constrained type="asnx:INTEGER"><table objectSet="Known"><restrictBy>..</restrictBy></table></constrained></type></namedType> <!-- ERROR asnx/structure "restrictBy" "the name of a component" -->
  <namedType name="Blank"><type><constrained type="asnx:INTEGER"><table objectSet="Known"><restrictBy/></table></constrained></type></namedType> <!-- ERROR asnx/structure "restrictBy" "the name of a component" -->
  <namedType name="Backward"><type><constrained type="asnx:INTEGER"><table objectSet="Known"><restrictBy>a/..</restrictBy></table></constrained></type></namedType> <!-- ERROR asnx/structure "restrictBy" "not a qualified name" -->
  <namedType name="Related">
    <type>
      <sequence>
        <attribute name="id"><type><constrained><type><fromClass class="asnx:TYPE-IDENTIFIER" fieldName="id"/></type><table objectSet="Known"/></constrained></type></attribute>
        <element name="a"><type><constrained><type><fromClass class="asnx:TYPE-IDENTIFIER" fieldName="Type"/></type><table objectSet="Known"><restrictBy> @id </restrictBy></table></constrained></type></element>
        <element name="b"><type><constrained><type><fromClass class="asnx:TYPE-IDENTIFIER" fieldName="Type"/></type><table objectSet="Known"><restrictBy>../@id</restrictBy></table></constrained></type></element>
        <element name="c"><type><constrained><type><fromClass class="asnx:TYPE-IDENTIFIER" fieldName="Type"/></type><table objectSet="Known"><restrictBy>id</restrictBy></table></constrained></type></element> <!-- ERROR asn1/at-path "restrictBy" "no component id" -->
        <element name="d"><type><constrained><type><fromClass class="asnx:TYPE-IDENTIFIER" fieldName="Type"/></type><table objectSet="Known"><restrictBy>../../@id</restrictBy></table></constrained></type></element> <!-- WARNING asn1/at-path "restrictBy" "no component id" -->
        <element name="e"><type><constrained><type><fromClass class="asnx:TYPE-IDENTIFIER" fieldName="Type"/></type><table objectSet="Known"><restrictBy>@p:id</restrictBy></table></constrained></type></element> <!-- ERROR asn1/at-path "restrictBy" "no component id" --> <!-- WARNING asnx/structure "restrictBy" "must be self-contained" -->
      </sequence>
    </type>
  </namedType>
</asnx:module>
