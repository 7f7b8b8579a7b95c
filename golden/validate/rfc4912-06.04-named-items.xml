<asnx:module xmlns:asnx="urn:ietf:params:xml:ns:asnx" name="M">
  <namedType name="Bits"><type><namedBitList><namedBit name="a" bit="0"/><namedBit name="Bit.B" bit="1"/></namedBitList></type></namedType>
  <namedType name="NoBits"><type><namedBitList/></type></namedType> <!-- ERROR asnx/structure "namedBitList" "needs a <namedBit>" -->
  <namedType name="Negative"><type><namedBitList><namedBit name="a" bit="-1"/></namedBitList></type></namedType> <!-- ERROR asnx/structure "-1" "that is not negative" -->
  <namedType name="Unplaced"><type><namedBitList><namedBit name="a"/></namedBitList></type></namedType> <!-- ERROR asnx/structure "namedBit" "needs the attribute bit" -->
  <namedType name="Numbers"><type><namedNumberList><namedNumber name="a" number="-1"/><namedNumber name="_1" identifier="b" number="+01"/></namedNumberList></type></namedType>
  <namedType name="Fraction"><type><namedNumberList><namedNumber name="a" number="1.5"/></namedNumberList></type></namedType> <!-- ERROR asnx/structure "1.5" "must be a whole number" -->
  <namedType name="Unnumbered"><type><namedNumberList><namedNumber name="a"/></namedNumberList></type></namedType> <!-- ERROR asnx/structure "namedNumber" "needs the attribute number" -->
  <namedType name="Growing"><type><namedNumberList><namedNumber name="a" number="1"/><extension/></namedNumberList></type></namedType> <!-- ERROR asnx/structure "extension" "<extension> cannot stand here" -->
  <namedType name="Items"><type><enumerated><enumeration name="a"/><extension><exception type="asnx:INTEGER" literalValue="1"/><enumeration name="b" number="5"/></extension></enumerated></type></namedType>
  <namedType name="Rootless"><type><enumerated><extension/></enumerated></type></namedType> <!-- ERROR asnx/structure "extension" "needs a <enumeration>" -->
  <namedType name="Nameless"><type><enumerated><enumeration/></enumerated></type></namedType> <!-- ERROR asnx/structure "enumeration" "needs the attribute name" -->
  <namedType name="Colon"><type><enumerated><enumeration name="a:b"/></enumerated></type></namedType> <!-- ERROR asnx/structure "a:b" "not an NCName" -->
  <namedType name="Irreducible"><type><enumerated><enumeration name="_1"/></enumerated></type></namedType> <!-- ERROR asnx/structure "_1" "suggests no ASN.1 identifier" -->
  <namedType name="Capital"><type><enumerated><enumeration name="a" identifier="A"/></enumerated></type></namedType> <!-- ERROR asnx/structure "A" "starts with a small letter" -->
  <namedType name="Digit"><type><enumerated><enumeration name="a" identifier="1"/></enumerated></type></namedType> <!-- ERROR asnx/structure "1" "starts with a small letter" -->
  <namedValue name="named" type="Bits" literalValue="Bit.B a"/>
  <namedValue name="reduced" type="Bits" literalValue="bit-B"/> <!-- ERROR rxer/character-data "bit-B" "no bit is named" -->
  <namedValue name="added" type="Items" literalValue="b"/>
  <namedValue name="later" type="Items" literalValue="c"/> <!-- ERROR rxer/character-data "c" "no such item" -->
</asnx:module>
