<?xml version="1.0" encoding="UTF-8"?>
<asnx:module xmlns:asnx="urn:ietf:params:xml:ns:asnx"
             name="Relics"
             tagDefault="explicit">

  <namedType name="Anything">
    <type>
      <annotation><asn1:notation xmlns:asn1="https://github.com/asnx/asnx/notation/1" kind="type">ANY</asn1:notation></annotation>
      <fromClass class="asnx:TYPE-IDENTIFIER" fieldName="Type"/>
    </type>
  </namedType>

  <namedType name="Dependent">
    <type>
      <sequence>
        <element name="kind" type="asnx:INTEGER"/>
        <element name="body">
          <type>
            <tagged number="0">
              <type>
                <annotation><asn1:notation xmlns:asn1="https://github.com/asnx/asnx/notation/1" kind="type">ANY DEFINED BY kind</asn1:notation></annotation>
                <fromClass class="asnx:TYPE-IDENTIFIER" fieldName="Type"/>
              </type>
            </tagged>
          </type>
        </element>
      </sequence>
    </type>
  </namedType>

  <namedType name="Month">
    <type>
      <constrained type="asnx:TIME">
        <includes>
          <type ref="asnx:TIME">
            <annotation><asn1:notation xmlns:asn1="https://github.com/asnx/asnx/notation/1" kind="constraint">SETTINGS "Basic=Date Date=YM"</asn1:notation></annotation>
          </type>
        </includes>
      </constrained>
    </type>
  </namedType>

</asnx:module>
