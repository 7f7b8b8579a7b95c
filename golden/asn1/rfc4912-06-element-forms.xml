<!-- Each kind of reference as an element, and field names as elements -->
<asnx:module xmlns:asnx="urn:ietf:params:xml:ns:asnx" name="Elements">
 <namedType name="Count"><type ref="asnx:INTEGER"/></namedType>
 <namedValue name="one"><type ref="Count"/><literalValue> 1 </literalValue></namedValue>
 <namedValue name="unit"><type ref="Count"/><value ref="one"/></namedValue>
 <namedClass name="ID"><class ref="asnx:TYPE-IDENTIFIER"/></namedClass>
 <namedClass name="STEP">
  <class>
   <optional><typeField name="Kind"/><default><type ref="Count"/></default></optional>
   <optional><objectField name="next"><class ref="STEP"/></objectField></optional>
   <optional><valueField name="sample"><typeFromField><fieldName> next / Kind </fieldName></typeFromField></valueField></optional>
   <optional><valueField name="size"><type ref="Count"/></valueField><default><value ref="one"/></default></optional>
  </class>
 </namedClass>
 <namedObject name="last"><class ref="STEP"/><object/></namedObject>
 <namedObject name="first"><class ref="STEP"/><object><field name="next"><object ref="last"/></field></object></namedObject>
 <namedObjectSet name="Steps"><class ref="STEP"/><objectSet><object ref="first"/></objectSet></namedObjectSet>
 <namedObjectSet name="Same"><class ref="STEP"/><objectSet ref="Steps"/></namedObjectSet>
 <namedObjectSet name="Braced"><class ref="STEP"/><objectSet><objectSet ref="Steps"/></objectSet></namedObjectSet>
 <namedType name="Instance"><type><instanceOf><class ref="ID"/></instanceOf></type></namedType>
 <namedType name="OfClass"><type><fromClass><class ref="STEP"/><fieldName>next/size</fieldName></fromClass></type></namedType>
 <namedType name="OfSet"><type><fromObjects><objectSet ref="Steps"/><fieldName>size</fieldName></fromObjects></type></namedType>
 <namedType name="OfObject"><type><fromObjects fieldName=" next / Kind "><object ref="first"/></fromObjects></type></namedType>
</asnx:module>
