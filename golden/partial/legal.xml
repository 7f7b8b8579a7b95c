<?xml version="1.0" encoding="UTF-8"?>
<asnx:module xmlns:asnx="urn:ietf:params:xml:ns:asnx"
             xmlns:tns="urn:legal"
             name="Legal"
             targetNamespace="urn:legal">

  <annotation><asn1:notation xmlns:asn1="https://github.com/asnx/asnx/notation/1" kind="fault" part="assignment" reason="this needs a member of a set that has an error">doubtful Codes ::= 2</asn1:notation><asn1:notation xmlns:asn1="https://github.com/asnx/asnx/notation/1" kind="fault" part="text" reason="this needs Open, which has an error">gone [RXER:ATTRIBUTE] Open</asn1:notation><asn1:notation xmlns:asn1="https://github.com/asnx/asnx/notation/1" kind="fault" part="text" reason="this needs Open, which has an error">Open</asn1:notation><asn1:notation xmlns:asn1="https://github.com/asnx/asnx/notation/1" kind="fault" part="text" reason="&quot;3gpp&quot; is not an NCName: an XML name without a colon">ENCODING-CONTROL RXER TARGET-NAMESPACE "urn:legal" PREFIX "3gpp"</asn1:notation></annotation>

  <namedType name="Open">
    <type>
      <annotation><asn1:notation xmlns:asn1="https://github.com/asnx/asnx/notation/1" kind="fault" part="assignment" reason="Lost is neither defined nor imported">Open ::= Lost</asn1:notation></annotation>
      <fromClass class="asnx:TYPE-IDENTIFIER" fieldName="Type"/>
    </type>
  </namedType>

  <namedType name="Includes">
    <type>
      <annotation><asn1:notation xmlns:asn1="https://github.com/asnx/asnx/notation/1" kind="fault" part="assignment" reason="this needs Open, which has an error">Includes ::= SEQUENCE { COMPONENTS OF Open, c NULL }</asn1:notation></annotation>
      <fromClass class="asnx:TYPE-IDENTIFIER" fieldName="Type"/>
    </type>
  </namedType>

  <namedType name="Implicit">
    <type>
      <annotation><asn1:notation xmlns:asn1="https://github.com/asnx/asnx/notation/1" kind="fault" part="assignment" reason="this needs Open, which has an error">Implicit ::= [1] IMPLICIT Open</asn1:notation></annotation>
      <tagged number="1">
        <type>
          <fromClass class="asnx:TYPE-IDENTIFIER" fieldName="Type"/>
        </type>
      </tagged>
    </type>
  </namedType>

  <namedType name="OnlyTag">
    <type>
      <annotation><asn1:notation xmlns:asn1="https://github.com/asnx/asnx/notation/1" kind="fault" part="assignment" reason="five is neither defined nor imported">OnlyTag ::= SEQUENCE { a [five] INTEGER, b BOOLEAN }</asn1:notation></annotation>
      <fromClass class="asnx:TYPE-IDENTIFIER" fieldName="Type"/>
    </type>
  </namedType>

  <namedType name="OtherTag">
    <type>
      <sequence>
        <element name="a">
          <type>
            <annotation><asn1:notation xmlns:asn1="https://github.com/asnx/asnx/notation/1" kind="fault" part="type" reason="five is neither defined nor imported">[five] INTEGER</asn1:notation></annotation>
            <fromClass class="asnx:TYPE-IDENTIFIER" fieldName="Type"/>
          </type>
        </element>
        <element name="b">
          <type>
            <tagged number="1" type="asnx:BOOLEAN"/>
          </type>
        </element>
      </sequence>
    </type>
  </namedType>

  <namedType name="Rivals">
    <type>
      <annotation><asn1:notation xmlns:asn1="https://github.com/asnx/asnx/notation/1" kind="fault" part="assignment" reason="this needs Open, which has an error">Rivals ::= CHOICE { a Open, b [1] NULL }</asn1:notation></annotation>
      <fromClass class="asnx:TYPE-IDENTIFIER" fieldName="Type"/>
    </type>
  </namedType>

  <namedType name="Apart">
    <type>
      <choice>
        <element name="a" type="tns:Implicit"/>
        <element name="b">
          <type>
            <tagged number="2" type="asnx:NULL"/>
          </type>
        </element>
      </choice>
    </type>
  </namedType>

  <namedType name="Sized">
    <type ref="tns:Open">
      <annotation><asn1:notation xmlns:asn1="https://github.com/asnx/asnx/notation/1" kind="fault" part="constraint" reason="this needs Open, which has an error">(SIZE (1..4))</asn1:notation></annotation>
    </type>
  </namedType>

  <namedType name="Attribute">
    <type>
      <annotation><asn1:notation xmlns:asn1="https://github.com/asnx/asnx/notation/1" kind="fault" part="assignment" reason="this needs Open, which has an error">Attribute ::= SEQUENCE { a [RXER:ATTRIBUTE] Open }</asn1:notation></annotation>
      <fromClass class="asnx:TYPE-IDENTIFIER" fieldName="Type"/>
    </type>
  </namedType>

  <namedType name="Small">
    <type ref="asnx:INTEGER">
      <annotation><asn1:notation xmlns:asn1="https://github.com/asnx/asnx/notation/1" kind="fault" part="constraint" reason="most is neither defined nor imported">(0..most)</asn1:notation></annotation>
    </type>
  </namedType>

  <namedType name="Large">
    <type ref="asnx:INTEGER">
      <annotation><asn1:notation xmlns:asn1="https://github.com/asnx/asnx/notation/1" kind="fault" part="constraint" reason="this needs Small, which has an error">(ALL EXCEPT Small)</asn1:notation></annotation>
    </type>
  </namedType>

  <namedValueSet name="Codes" type="asnx:INTEGER">
    <valueSet>
      <annotation><asn1:notation xmlns:asn1="https://github.com/asnx/asnx/notation/1" kind="fault" part="member" reason="unknown is neither defined nor imported" position="2">unknown</asn1:notation></annotation>
      <literalValue>1</literalValue>
    </valueSet>
  </namedValueSet>

  <namedValue name="kept" type="tns:Codes" literalValue="1"/>

  <namedType name="Text" type="asnx:UTF8String"/>

  <element name="kept" type="tns:Text"/>

  <encodingControls>
    <XER>
      <targettedInstruction>
        <whiteSpace action="collapse"/>
        <target type="tns:Text"/>
      </targettedInstruction>
    </XER>
  </encodingControls>

</asnx:module>
