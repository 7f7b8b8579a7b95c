<modules xmlns:asnx="urn:ietf:params:xml:ns:asnx" xmlns:m="urn:m">
  <asnx:module name="M" targetNamespace="urn:m">
    <element name="top" type="asnx:INTEGER"/>
    <namedType name="Pair"><type><sequence><element name="a" type="asnx:INTEGER"/><attribute name="b"><type><enumerated><enumeration name="On"/></enumerated></type></attribute><element ref="m:top"/></sequence></type></namedType>
    <namedType name="Boxed"><type><expanded name="Box" type="asnx:NULL"/></type></namedType>
    <namedType name="Measured"><type><sequence><element name="size"><type><prefixed type="asnx:INTEGER"><XER><untagged/></XER></prefixed></type></element></sequence></type></namedType>
    <encodingControls>
      <XER>
        <annotation/>
        <targettedInstruction><globalDefaults><modifiedEncodings/></globalDefaults></targettedInstruction>
        <targettedInstruction><globalDefaults><controlNamespace name="urn:c" prefix="c"/></globalDefaults></targettedInstruction>
        <targettedInstruction>
          <name conversion="capitalized"/>
          <target><allTypes/></target>
          <target type="asnx:INTEGER"/>
          <target><enumerated/><allIdentifiers/></target>
          <target><setOf/></target>
          <target type="m:Pair"><allTextuallyPresent/></target>
          <target type="m:Pair"><component>@b</component><identifier name="On"/></target>
          <target type="m:Pair"><component xmlns:m="urn:m">m:top</component></target>
          <target type="m:Pair"><component>m:top</component></target> <!-- WARNING asnx/structure "component" "must declare the prefix m itself" -->
          <target type="m:Pair"><component>b</component></target> <!-- WARNING instruction/target "component" "no component b" -->
          <target type="m:Box"/>
          <target type="m:Crate"/> <!-- WARNING instruction/target "m:Crate" "no type Crate is defined or expanded" -->
          <target type="Pair"/> <!-- ERROR asn1/undefined "Pair" "neither defined" -->
          <target><components><allTextuallyPresent/><in><allTypes/></in></components></target>
          <target><components><allFirstLevel/><in type="m:Pair"/></components></target>
          <target><components><element name="a"/><component name="m:top"/><in type="m:Pair"/></components></target>
          <target><components><allFirstLevel/><in type="m:Pair"><component>m:top</component></in></components></target> <!-- WARNING asnx/structure "component" "must declare the prefix m itself" -->
        </targettedInstruction>
        <targettedInstruction><defaultForEmpty literalValue="x"/><target><allTypes/></target></targettedInstruction>
        <targettedInstruction><defaultForEmpty literalValue="1"/><target type="m:Measured"/></targettedInstruction>
        <targettedInstruction><defaultForEmpty literalValue="x"/><target type="m:Measured"/></targettedInstruction> <!-- ERROR rxer/character-data "x" "an INTEGER is" -->
        <targettedInstruction><defaultForEmpty><literalValue><size>1</size></literalValue></defaultForEmpty><target type="m:Measured"/></targettedInstruction>
        <targettedInstruction><defaultForEmpty literalValue="1"/><target type="m:Pair"><component>a</component></target></targettedInstruction>
        <targettedInstruction><defaultForEmpty literalValue="x"/><target type="m:Pair"><component>a</component></target></targettedInstruction> <!-- ERROR rxer/character-data "x" "an INTEGER is" -->
      </XER>
    </encodingControls>
  </asnx:module>
  <asnx:module name="Faulty">
    <namedType name="T" type="asnx:NULL"/>
    <encodingControls>
      <XER>
        <targettedInstruction><attribute/></targettedInstruction> <!-- ERROR asnx/structure "attribute" "has targets" -->
        <targettedInstruction><not-globalDefaults/></targettedInstruction> <!-- ERROR asnx/structure "not-globalDefaults" "needs an XER instruction" -->
        <targettedInstruction><base32/></targettedInstruction> <!-- ERROR asnx/structure "base32" "needs an XER instruction" -->
        <targettedInstruction><globalDefaults><modifiedEncodings/></globalDefaults><target type="T"/></targettedInstruction> <!-- ERROR asnx/structure "globalDefaults" "has targets" -->
        <targettedInstruction><globalDefaults/></targettedInstruction> <!-- ERROR asnx/structure "globalDefaults" "its operands" -->
        <targettedInstruction><globalDefaults><controlNamespace/></globalDefaults></targettedInstruction> <!-- ERROR asnx/structure "globalDefaults" "its operands" -->
        <targettedInstruction>
          <attribute/>
          <target/> <!-- ERROR asnx/structure "target" "needs a type attribute, <allTypes>" -->
          <target><allTypes/><allIdentifiers/></target> <!-- ERROR asnx/structure "allIdentifiers" "<allIdentifiers> cannot stand here" -->
          <target type="asnx:INTEGER"><component>a</component></target> <!-- ERROR asnx/structure "component" "<component> cannot stand here" -->
          <target type="T"><identifier/></target> <!-- ERROR asnx/structure "identifier" "needs the attribute name" -->
          <target><components><in type="T"/></components></target> <!-- ERROR asnx/structure "in" "needs components" -->
          <target><components><allFirstLevel/></components></target> <!-- ERROR asnx/structure "components" "needs an <in>" -->
          <target><components><allFirstLevel/><in><sequence/></in></components></target> <!-- ERROR asnx/structure "components" "needs an <in>" -->
        </targettedInstruction>
      </XER>
    </encodingControls>
  </asnx:module>
</modules>
