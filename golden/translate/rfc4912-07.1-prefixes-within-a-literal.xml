<?xml version="1.0" encoding="UTF-8"?>
<modules>
<asnx:module xmlns:asnx="urn:ietf:params:xml:ns:asnx"
             xmlns:ns1="urn:example:gems"
             name="Showcase">

  <import name="Gems" namespace="urn:example:gems"/>

  <namedType name="Case">
    <type>
      <sequence>
        <element name="first">
          <type>
            <fromClass class="asnx:TYPE-IDENTIFIER" fieldName="Type"/>
          </type>
        </element>
        <element name="second">
          <type>
            <fromClass class="asnx:TYPE-IDENTIFIER" fieldName="Type"/>
          </type>
        </element>
        <element name="maker" type="asnx:QName"/>
      </sequence>
    </type>
  </namedType>

  <namedValue name="case" type="Case">
    <literalValue xmlns:asnx="urn:ietf:params:xml:ns:asnx" xmlns:ns1="urn:example:gems" xmlns:ns2="urn:example:makers">
      <first asnx:literal="false">
        <openTypeValue type="ns1:Gem" literalValue="1"/>
      </first>
      <second asnx:literal="false">
        <openTypeValue>
          <type>
            <sequence>
              <element name="carats" type="asnx:REAL"/>
            </sequence>
          </type>
          <literalValue>
            <carats>0</carats>
          </literalValue>
        </openTypeValue>
      </second>
      <maker>ns2:smith</maker>
    </literalValue>
  </namedValue>

  <namedType name="After" type="ns1:Gem"/>

</asnx:module>
<asnx:module xmlns:asnx="urn:ietf:params:xml:ns:asnx"
             xmlns:tns="urn:example:gems"
             name="Gems"
             targetNamespace="urn:example:gems">

  <namedType name="Gem" type="asnx:INTEGER"/>

</asnx:module>
</modules>
