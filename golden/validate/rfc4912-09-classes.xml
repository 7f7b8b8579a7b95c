<asnx:module xmlns:asnx="urn:ietf:params:xml:ns:asnx" name="M">
  <namedClass name="KIND">
    <class>
      <typeField name="Type"><annotation/></typeField>
      <valueField name="id" unique="true" type="asnx:INTEGER"/>
      <valueField name="sample"><typeFromField fieldName="Type"/></valueField>
      <valueSetField name="Samples"><typeFromField><fieldName> Type </fieldName></typeFromField></valueSetField>
      <optional><objectField name="parent" class="KIND"/></optional>
      <optional><objectSetField name="Kin" class="KIND"/><default><objectSet><extension/></objectSet></default></optional>
      <optional><typeField name="Result"/><default type="asnx:NULL"/></optional>
      <optional><valueField name="rank" type="asnx:INTEGER"/><default literalValue="0"/></optional>
      <optional><valueSetField name="Ranks" type="asnx:INTEGER"/><default><valueSet><range/></valueSet></default></optional>
    </class>
  </namedClass>
  <namedClass name="ALIAS"><class ref="KIND"/></namedClass>
  <namedClass name="FIELDLESS"><class/></namedClass> <!-- ERROR asnx/structure "class" "or fields such as" -->
  <namedClass name="BLANK"><class><optional/></class></namedClass> <!-- ERROR asnx/structure "optional" "needs a field such as" -->
  <namedClass name="UNSET"><class><optional><typeField name="T"/><default/></optional></class></namedClass> <!-- ERROR asnx/structure "default" "needs a type, a value" -->
  <namedClass name="SMALL"><class><typeField name="t"/></class></namedClass> <!-- ERROR asnx/structure "t" "starts with a capital" -->
  <namedClass name="BIG"><class><valueField name="V" type="asnx:INTEGER"/></class></namedClass> <!-- ERROR asnx/structure "V" "starts with a small letter" -->
  <namedClass name="TYPED"><class><typeField name="T" type="asnx:INTEGER"/></class></namedClass> <!-- ERROR asnx/structure "type" "cannot have the attribute type" -->
  <namedClass name="UNIQUE-SET"><class><valueSetField name="S" unique="true" type="asnx:INTEGER"/></class></namedClass> <!-- ERROR asnx/structure "unique" "cannot have the attribute unique" -->
  <namedClass name="UNTYPED"><class><valueField name="v"/></class></namedClass> <!-- ERROR asnx/structure "valueField" "needs a type" -->
  <namedClass name="VARIABLE"><class><objectField name="o"><typeFromField fieldName="T"/></objectField></class></namedClass> <!-- ERROR asnx/structure "typeFromField" "needs a class" -->
  <namedType name="Path"><type><fromClass class="KIND" fieldName="parent / id"/></type></namedType>
  <namedType name="Pathless"><type><fromClass class="KIND"/></type></namedType> <!-- ERROR asnx/structure "fromClass" "needs a fieldName" -->
  <namedType name="Ampersand"><type><fromClass class="KIND" fieldName="&amp;id"/></type></namedType> <!-- ERROR asnx/structure "&" "not an ASN.1 name" -->
  <namedType name="Unknown"><type><fromClass class="KIND" fieldName="parent/code"/></type></namedType> <!-- ERROR asn1/undefined "parent" "no field &code" -->
  <namedType name="Instance"><type><instanceOf class="asnx:TYPE-IDENTIFIER"/></type></namedType>
  <namedType name="Classless"><type><instanceOf/></type></namedType> <!-- ERROR asnx/structure "instanceOf" "needs a class" -->
</asnx:module>
